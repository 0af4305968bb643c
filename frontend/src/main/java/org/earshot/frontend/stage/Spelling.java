package org.earshot.frontend.stage;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apiguardian.api.API;

/** Finds the name that someone probably meant. */
@API(status = API.Status.INTERNAL)
public final class Spelling {
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** The end of an error message: the nearest known name, and all of them when it is far and they are few. */
    public static String hint(String wrong, Collection<String> known) {
        Optional<String> nearest = known.stream().sorted().min(Comparator.comparingInt(name -> distance(wrong, name)));
        if (nearest.isEmpty()) {
            return "there are none";
        }
        String question = "did you mean '" + nearest.get() + "'?";
        boolean close = distance(wrong, nearest.get()) <= Math.max(2, wrong.length() / 3);
        return close || known.size() == 1 || known.size() > MOST_LISTED
                ? question
                : question + " The choices are " + String.join(", ", known);
    }

    private static int distance(String first, String second) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT));
    }
}
