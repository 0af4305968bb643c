package org.earshot.eval.result;

import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * What systems were trained and tested on. Any label but the name may be empty.
 *
 * @param unit what was counted: {@code word}, {@code phone} or {@code character}
 */
@API(status = API.Status.STABLE)
public record Condition(String name, String train, String test, String noise, String snr, String unit) {
    /** What tables call speech as it was recorded. */
    public static final String CLEAN = "clean";

    /** A condition of which only the name is known. */
    public static Condition named(String name) {
        return new Condition(name, "", "", "", "", "");
    }

    public OptionalDouble snrDb() {
        return snr.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(snr));
    }

    public boolean hasSnrWithin(double lowestDb, double highestDb) {
        return snrDb().stream().anyMatch(db -> db >= lowestDb && db <= highestDb);
    }
}
