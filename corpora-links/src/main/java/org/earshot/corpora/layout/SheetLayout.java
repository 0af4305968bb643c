package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Headings;
import org.earshot.corpora.text.Sheet;

/**
 * Tables with a row for each utterance: CSV, TSV or JSON lines, as NeMo, Common Voice and Hugging Face write them. A
 * table's name or folder may give its part.
 */
final class SheetLayout implements Layout {
    private static final String NAMED = "([^/]+/){0,3}[^/]+\\.([ctp]sv|jsonl?|ndjson|manifest)";
    /**
     * Beside its train, dev and test, Common Voice lists the same clips again, and those that it does not vouch for.
     */
    private static final String UNVOUCHED =
            "(.*/)?(invalidated|other|reported|clip_durations|(un)?validated_sentences)\\.tsv";

    private final Headings headings;

    SheetLayout(Map<String, String> columns) {
        headings = new Headings(columns, SheetRows.ROLES, "--columns");
    }

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String description() {
        return "a table (CSV, TSV or JSON lines) of paths and text";
    }

    /** By the headings alone, so that a damaged table is reported and not passed over. */
    private List<Path> sheets(Folder folder) {
        if (folder.isOneFile()) {
            return List.copyOf(folder.files());
        }
        return folder.matching(headings.names("path") ? NAMED + "|[^/]+\\.(txt|list|lst)" : NAMED).stream()
                .filter(file -> {
                    List<String> start = folder.opening(file);
                    return headings.areNumbers()
                            ? Leftovers.listsRecordings(file, folder)
                            : headings.appears(start, "path", Headings.PATH)
                                    && headings.appears(start, "text", Headings.TEXT)
                                    && !LhotseLayout.holdsCuts(start);
                })
                .toList();
    }

    @Override
    public boolean recognises(Folder folder) {
        return !sheets(folder).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        List<Path> files = sheets(folder);
        files.forEach(corpus::accountFor);
        Map<Path, SheetRows> sheets = new LinkedHashMap<>();
        for (Path file : vouchedFor(files, folder, corpus)) {
            sheets.put(file, open(file, folder, corpus));
        }
        Map<Path, String> ids = CorpusBuilder.idsOf(sheets.values().stream()
                .flatMap(rows -> rows.recordings().stream())
                .collect(Collectors.toSet()));
        sheets.forEach((file, rows) -> {
            String name = Folder.withoutExtension(folder.relative(file).replaceFirst("\\.gz$", ""));
            Optional<Part> ofSheet =
                    sheets.size() == 1 || name.endsWith("validated") ? Optional.empty() : Part.inName(name);
            // Hugging Face keeps one list above the folders of the parts.
            Function<Utterance, Optional<Part>> part = utterance -> name.equals("metadata")
                    ? folder.partOfFolders(utterance.recording().file(), utterance.words())
                    : ofSheet;
            rows.addTo(corpus, name, ids, part);
        });
    }

    private SheetRows open(Path file, Folder folder, CorpusBuilder corpus) {
        boolean json = Folder.name(file).matches(".*\\.jsonl?(\\.gz)?")
                || Headings.isJson(folder.text().glimpse(file));
        Sheet sheet = headings.read(file, json, folder.text());
        return new SheetRows(sheet, headings, path -> corpus.locate(file, path));
    }

    private static List<Path> vouchedFor(List<Path> files, Folder folder, CorpusBuilder corpus) {
        if (folder.isOneFile()
                || files.stream().noneMatch(file -> Folder.name(file).startsWith("validated.tsv"))) {
            return files;
        }
        List<Path> parts = folder.matching("(.*/)?(train|dev|test)\\.tsv");
        List<Path> others = new ArrayList<>(folder.matching(UNVOUCHED));
        // A small release has the parts' files, with only their headers.
        others.addAll(
                parts.stream().anyMatch(file -> folder.text().glimpse(file).size() > 1)
                        ? folder.matching("(.*/)?validated\\.tsv")
                        : parts);
        others.forEach(corpus::accountFor);
        return files.stream().filter(file -> !others.contains(file)).toList();
    }
}
