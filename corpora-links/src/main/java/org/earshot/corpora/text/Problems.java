package org.earshot.corpora.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Makes a long list of problems short enough to read. */
@API(status = API.Status.INTERNAL)
public final class Problems {
    private static final int MOST_OF_A_CAUSE = 3;
    private static final int MOST_CAUSES = 8;
    private static final Pattern PLACE = Pattern.compile("^.*?: ");
    /** What differs between problems of one cause: a quoted value, a path or a number. */
    private static final Pattern DETAIL = Pattern.compile("'.*'|(?<=: ).*[/\\\\].*|\\S*[/\\\\]\\S*|\\d[\\d.]*");

    private Problems() {}

    /** The first few problems of each cause, and how many more there are, a line each. */
    public static List<String> summary(List<String> problems) {
        Map<String, List<String>> byCause = problems.stream()
                .collect(Collectors.groupingBy(Problems::cause, LinkedHashMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        int counted = 0;
        for (Map.Entry<String, List<String>> cause :
                byCause.entrySet().stream().limit(MOST_CAUSES).toList()) {
            List<String> alike = cause.getValue();
            int shown = alike.size() <= MOST_OF_A_CAUSE + 1 ? alike.size() : MOST_OF_A_CAUSE;
            lines.addAll(alike.subList(0, shown));
            if (shown < alike.size()) {
                lines.add("and " + (alike.size() - shown) + " more with this cause: " + cause.getKey());
            }
            counted += alike.size();
        }
        if (counted < problems.size()) {
            lines.add("and " + (problems.size() - counted) + " more with other causes");
        }
        if (!problems.containsAll(lines)) {
            lines.add("--problems FILE writes them all");
        }
        return lines;
    }

    private static String cause(String problem) {
        return DETAIL.matcher(PLACE.matcher(problem).replaceFirst("")).replaceAll("...");
    }

    /** The first few of some names, with commas between. */
    public static String some(Collection<?> names) {
        return names.stream().limit(MOST_OF_A_CAUSE + 2).map(String::valueOf).collect(Collectors.joining(", "))
                + (names.size() > MOST_OF_A_CAUSE + 2 ? ", ..." : "");
    }
}
