package org.earshot.corpora.corpus;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** What an utterance is for. */
@API(status = API.Status.STABLE)
public enum Part {
    TRAIN,
    /** For choosing and tuning, so that the test part stays unseen. */
    DEVELOPMENT,
    TEST;

    /** The part that a name speaks of, as {@code an4_train} and {@code dev-clean} do. The last mention counts. */
    public static Optional<Part> inName(String name) {
        return Pattern.compile("(?<![a-z])(?:(train)|(dev(?![a-z])|devel|val(?![a-z])|valid)|test|eval)")
                .matcher(name.toLowerCase(Locale.ROOT))
                .results()
                .map(match -> match.group(1) != null ? TRAIN : match.group(2) != null ? DEVELOPMENT : TEST)
                .reduce((earlier, later) -> later);
    }

    /** The name in lower case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
