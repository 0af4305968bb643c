package org.earshot.eval.result;

import org.apiguardian.api.API;
import org.earshot.eval.rate.ErrorCounts;

/** A figure that tables can show. Each is an error rate, or 100 less one. */
@API(status = API.Status.STABLE)
public enum Measure {
    ACCURACY,
    ERROR_RATE,
    STRING_ACCURACY;

    /** The errors that this measure counts. */
    public long errors(ErrorCounts counts) {
        return this == STRING_ACCURACY ? counts.strings() - counts.correctStrings() : counts.errors();
    }

    /** What they are divided by. */
    public long total(ErrorCounts counts) {
        return this == STRING_ACCURACY ? counts.strings() : counts.tokens();
    }

    /** The figure to show for an error rate in percent. */
    public double shown(double errorRate) {
        return this == ERROR_RATE ? errorRate : 100 - errorRate;
    }

    /** The measure in words, for tokens of some unit. */
    public String label(String unit) {
        return switch (this) {
            case ACCURACY -> unit + " accuracy";
            case ERROR_RATE -> unit + " error rate";
            case STRING_ACCURACY -> "string accuracy";
        };
    }
}
