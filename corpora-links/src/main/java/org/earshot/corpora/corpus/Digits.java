package org.earshot.corpora.corpus;

import java.util.List;
import org.apiguardian.api.API;

/** The English digits, which several layouts name by figure. */
@API(status = API.Status.INTERNAL)
public final class Digits {
    /** From zero to nine. */
    public static final List<String> WORDS =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private Digits() {}
}
