package org.earshot.recipes.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.table.Table;
import org.earshot.eval.table.TableFormat;
import org.earshot.recipes.folder.Json;
import org.earshot.recipes.folder.ResultFiles;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.report.Chapter;
import org.earshot.recipes.report.Exhibit;
import org.earshot.recipes.report.Report;
import org.earshot.recipes.terminal.Terminal;

/** Writes a finished run's files, and prints its tables. */
final class Publisher {
    private static final Map<String, TableFormat> FORMATS =
            Map.of("md", TableFormat.MARKDOWN, "tex", TableFormat.LATEX, "csv", TableFormat.CSV);

    private final Recipe recipe;
    private final RunFolder folder;
    private final Terminal terminal;

    Publisher(Recipe recipe, RunFolder folder, Terminal terminal) {
        this.recipe = recipe;
        this.folder = folder;
        this.terminal = terminal;
    }

    /**
     * The first seed's results are the run's. Later seeds' go in folders of their own, and in a table of the spread.
     */
    void publish(List<Scores> all, Instant start) {
        Map<Long, List<Result>> bySeed = new LinkedHashMap<>();
        all.forEach(scores -> bySeed.computeIfAbsent(scores.setting().seed(), first -> new ArrayList<>())
                .addAll(scores.results().all()));
        bySeed.forEach((seed, results) -> ResultFiles.write(
                new Results(results), folder, seed == recipe.seed() ? "" : "repeats/seed-" + seed + "/"));
        Manifest manifest = new Manifest(recipe, all, start);
        List<Chapter> chapters = new ArrayList<>();
        for (Scores scores : all.stream()
                .filter(one -> one.setting().seed() == recipe.seed())
                .toList()) {
            List<Scores> repeats = all.stream()
                    .filter(other -> other.setting().seed() != recipe.seed()
                            && other.setting()
                                    .experiment()
                                    .equals(scores.setting().experiment()))
                    .toList();
            Chapter chapter = new ChapterBuilder(scores, terminal::warn).build(repeats, manifest.describe(scores));
            write(chapter);
            print(chapter, !chapters.isEmpty());
            chapters.add(chapter);
        }
        folder.write("report.html", Report.write(recipe.name(), recipe.description(), chapters, manifest.describe()));
        folder.write("run.json", Json.write(manifest.json()));
        folder.removeOutdated();
    }

    private void write(Chapter chapter) {
        Map<String, Table> tables = new LinkedHashMap<>(chapter.further());
        chapter.headlines().forEach(exhibit -> tables.put(exhibit.name(), exhibit.table()));
        tables.forEach((name, table) -> FORMATS.forEach((extension, format) ->
                folder.write("tables/" + RunFolder.fileName(name) + "." + extension, format.write(table))));
        chapter.figures()
                .forEach(figure -> folder.write("figures/" + RunFolder.fileName(figure.name()) + ".svg", figure.svg()));
    }

    private void print(Chapter chapter, boolean follows) {
        String gap = follows ? "\n" : "";
        for (Exhibit exhibit : chapter.headlines()) {
            terminal.print(gap
                    + (recipe.experiments().size() > 1 || chapter.headlines().size() > 1 ? exhibit.name() + "\n" : ""));
            terminal.print(exhibit.table());
            gap = "\n";
        }
        chapter.further().forEach((name, table) -> {
            if (name.endsWith("seeds") || name.endsWith("work")) {
                terminal.print("\n");
                terminal.print(table);
            }
        });
    }
}
