package org.earshot.recipes.recipe;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.text.Line;
import org.earshot.frontend.file.FileNames;
import org.earshot.recipes.yaml.Wildcards;

/**
 * Which of a corpus's recordings an environment takes.
 *
 * @param columns each must have one of its values, in which a star stands for any text
 * @param list a file of ids or audio paths
 * @param place where the recipe says so
 */
@API(status = API.Status.INTERNAL)
public record Selection(Map<String, List<String>> columns, Optional<Path> list, String place) {
    public static final Selection ALL = new Selection(Map.of(), Optional.empty(), "");

    /** The column that names, with spaces between, every list that an utterance is in. */
    public static final String LIST = "list";

    public Selection {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    }

    /** The word in the column {@link #LIST} for those that its file names. */
    public Optional<String> listName() {
        return list.map(file -> String.join("_", Line.words(FileNames.stem(file))) + "."
                + Digests.of(file.toString()).substring(0, 4));
    }

    public boolean admits(Utterance utterance) {
        return listName().stream().allMatch(valuesOf(utterance, LIST)::contains)
                && columns.entrySet().stream()
                        .allMatch(column -> column.getValue().stream()
                                .anyMatch(pattern -> valuesOf(utterance, column.getKey()).stream()
                                        .anyMatch(value -> Wildcards.matches(pattern, value))));
    }

    public static List<String> valuesOf(Utterance utterance, String column) {
        String value = column.equals("speaker")
                ? utterance.speaker()
                : utterance.columns().getOrDefault(column, "");
        return column.equals(LIST) || value.isEmpty() ? Line.words(value) : List.of(value);
    }

    /** What it takes, without its place. */
    @Override
    public String toString() {
        return columns + " " + list;
    }
}
