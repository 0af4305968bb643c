package org.earshot.recipes.yaml;

import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Names in which a star stands for any text. */
@API(status = API.Status.INTERNAL)
public final class Wildcards {
    private Wildcards() {}

    public static boolean matches(String pattern, String name) {
        return pattern.contains("*")
                ? name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"))
                : pattern.equals(name);
    }
}
