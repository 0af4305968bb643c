package org.earshot.recipes.report.internal;

import java.util.List;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.yaml.Wildcards;

/**
 * A name of front-ends or conditions, in which a star stands for any text.
 *
 * @param place where the user wrote it
 */
@API(status = API.Status.INTERNAL)
public record NamePattern(String text, String place) {
    /** Whether any pattern matches. Where there are none, everything is admitted. */
    public static boolean admit(List<NamePattern> patterns, String name) {
        return patterns.isEmpty() || patterns.stream().anyMatch(pattern -> pattern.matches(name));
    }

    public boolean matches(String name) {
        // A recipe may also write an underscore for each mark in a label, as in mic_far_field for mic_far field.
        return Wildcards.matches(text, name)
                || Wildcards.matches(text, name.replaceAll("[^\\p{L}\\p{M}\\p{N}._=-]", "_"));
    }

    public void requireMatch(List<String> names) {
        if (names.stream().noneMatch(this::matches)) {
            throw missingFrom(names);
        }
    }

    public InputException missingFrom(List<String> names) {
        return new InputException(place + ": there is no '" + text + "'; " + Spelling.hint(text, names));
    }
}
