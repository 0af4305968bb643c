package org.earshot.recipes.yaml;

import java.util.regex.Pattern;

/** Names in which a star stands for any text. */
public final class Wildcards {
    private Wildcards() {}

    public static boolean matches(String pattern, String name) {
        return pattern.contains("*")
                ? name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"))
                : pattern.equals(name);
    }
}
