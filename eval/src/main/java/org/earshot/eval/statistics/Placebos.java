package org.earshot.eval.statistics;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Copies of a baseline that should do no better or worse than it. They are known by their names. */
@API(status = API.Status.INTERNAL)
public final class Placebos {
    private static final Pattern NAME = Pattern.compile("(.+)-placebo-\\d+");

    private Placebos() {}

    public static String name(String original, int number) {
        return original + "-placebo-" + number;
    }

    /** The system that a name says this one is a copy of. */
    public static Optional<String> originalOf(String system) {
        Matcher name = NAME.matcher(system);
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }
}
