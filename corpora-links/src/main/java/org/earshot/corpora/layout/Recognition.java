package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Digits;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.transcript.Normalisation;

/**
 * Chooses a folder's layout by the evidence. Every layout that shows a sign is read. Lists and transcripts are believed
 * before names, and where two readings contradict each other, the user must choose.
 */
final class Recognition {
    /** What one layout makes of the folder. */
    record Reading(Layout layout, CorpusBuilder corpus) {
        static Reading of(Layout layout, Folder folder) {
            CorpusBuilder corpus = new CorpusBuilder(folder);
            layout.read(folder, corpus);
            return new Reading(layout, corpus);
        }

        /** The words of each recording, as far as two readings should agree on them. */
        Map<Path, List<String>> words() {
            Map<Path, List<String>> words = new LinkedHashMap<>();
            corpus.utterances().stream()
                    .sorted(Comparator.comparingDouble(one -> one.recording().startSeconds()))
                    .forEach(one -> words.computeIfAbsent(
                                    Folder.canonical(one.recording().file()), file -> new ArrayList<>())
                            .addAll(Normalisation.basic(one.words()).stream()
                                    .map(word ->
                                            word.matches("[0-9]") ? Digits.WORDS.get(Integer.parseInt(word)) : word)
                                    .toList()));
            return words;
        }

        String option() {
            return "--layout " + layout.name();
        }
    }

    private static final String PATTERN_ADVICE = "a pattern such as --layout '{word}/{speaker}_{take}.wav'";

    private final Folder folder;
    private final List<Layout> withTranscripts;
    private final List<Layout> byNames = List.of(new NamedTakesLayout(), new WordFoldersLayout());
    private final SheetLayout table;
    private final LayoutChoice choice;

    Recognition(Folder folder, LayoutChoice choice) {
        this.folder = folder;
        this.choice = choice;
        table = new SheetLayout(choice.columns());
        withTranscripts = List.of(
                new AuroraLayout(),
                new TimitLayout(),
                new KaldiLayout(),
                new SphinxLayout(),
                new HtkLayout(),
                new LhotseLayout(),
                new LibriSpeechLayout(),
                table,
                new SidecarLayout("lab"),
                new SidecarLayout("txt"));
    }

    private List<Layout> all() {
        return Stream.concat(withTranscripts.stream(), byNames.stream()).toList();
    }

    /** Whether the user said which layout it is. */
    boolean isSettled() {
        return !choice.layout().isEmpty() || !choice.columns().isEmpty();
    }

    Reading read() {
        if (folder.isOneFile()) {
            PackedDataSets.refuse(folder);
        }
        if (isSettled()) {
            return readAs(named(choice.layout()));
        }
        if (folder.isOneFile()) {
            return Reading.of(
                    withTranscripts.stream()
                            .filter(layout -> layout.recognises(folder))
                            .findFirst()
                            .orElse(table),
                    folder);
        }
        return fromTranscripts().orElseGet(this::fromNames);
    }

    private Layout named(String name) {
        String meant =
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "", "csv", "tsv", "jsonl", "nemo", "common-voice", "hugging-face", "huggingface" ->
                        table.name();
                    case "speech-commands" -> "word-folders";
                    case "fsdd", "audiomnist" -> "named-takes";
                    default -> name;
                };
        Layout layout = name.contains("{")
                ? new PatternLayout(name)
                : all().stream()
                        .filter(one -> one.name().equalsIgnoreCase(meant))
                        .findFirst()
                        .orElseThrow(() -> new InputException("no layout '" + name + "'; give one of "
                                + all().stream().map(Layout::name).collect(Collectors.joining(", ")) + ", or "
                                + PATTERN_ADVICE));
        if (!choice.columns().isEmpty() && layout != table) {
            throw new InputException("--columns is for a table, and not for the layout " + name);
        }
        return layout;
    }

    private Reading readAs(Layout layout) {
        if (layout.recognises(folder)) {
            return Reading.of(layout, folder);
        }
        if (layout == table) {
            explainTables(folder.matching("[^/]+\\.([ct]sv|jsonl)"), "");
        }
        throw new InputException(folder.root() + ": expected " + layout.description() + ", and found none"
                + folder.audio().stream()
                        .findFirst()
                        .map(file -> "; the first recording is " + folder.relative(file))
                        .orElse(""));
    }

    /** Throws what the first table lacks. */
    private void explainTables(List<Path> files, String advice) {
        for (Path file : files) {
            if (Folder.name(file).matches("(?i).*\\.([ctp]sv|jsonl?)(\\.gz)?")) {
                try {
                    Reading.of(table, new Folder(file, folder.text()));
                } catch (InputException e) {
                    throw new InputException(e.getMessage() + advice, e);
                }
            }
        }
    }

    private Optional<Reading> fromTranscripts() {
        List<Reading> readings = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (Layout layout : withTranscripts) {
            try {
                if (layout.recognises(folder)) {
                    readings.add(Reading.of(layout, folder));
                }
            } catch (InputException e) {
                failures.add(e);
            }
        }
        Optional<Reading> best = readings.stream().reduce((first, next) -> size(next) > size(first) ? next : first);
        if (!failures.isEmpty() && best.map(Recognition::size).orElse(0L) == 0) {
            throw failures.get(0);
        }
        best.ifPresent(chosen -> readings.stream()
                .filter(other -> !other.equals(chosen) && !isExplainedBy(chosen, other))
                .forEach(other -> requireAgreement(chosen, other)));
        return best;
    }

    private static long size(Reading reading) {
        return reading.corpus().utterances().stream()
                .map(one -> one.recording().file())
                .distinct()
                .count();
    }

    /** TIMIT's own text files, for one, are no second opinion. */
    private boolean isExplainedBy(Reading chosen, Reading other) {
        return folder.files().stream()
                .filter(file ->
                        !Folder.isAudio(Folder.name(file)) && other.corpus().accountsFor(file))
                .allMatch(chosen.corpus()::accountsFor);
    }

    private void requireAgreement(Reading first, Reading second) {
        Map<Path, List<String>> others = second.words();
        first.words().forEach((file, words) -> {
            List<String> other = others.getOrDefault(file, words);
            if (!other.equals(words)) {
                throw new InputException(
                        folder.root() + ": it can be read in two ways. " + folder.relative(file) + " says '"
                                + String.join(" ", words) + "' with " + first.option() + ", and '"
                                + String.join(" ", other) + "' with "
                                + second.option() + "; give one of these");
            }
        });
    }

    private Reading fromNames() {
        List<Reading> readings = byNames.stream()
                .filter(layout -> layout.recognises(folder))
                .map(layout -> Reading.of(layout, folder))
                .toList();
        List<Reading> plausible = readings.stream()
                .filter(one -> Plausibility.objection(one.corpus().utterances()).isEmpty())
                .toList();
        if (readings.isEmpty()) {
            PackedDataSets.refuse(folder);
        }
        refuseUnreadTranscripts(plausible);
        if (readings.isEmpty()) {
            throw new InputException(folder.root() + ": no corpus found; expected "
                    + all().stream().map(Layout::description).collect(Collectors.joining("; or ")) + "; or "
                    + PATTERN_ADVICE);
        }
        Reading first = plausible.isEmpty() ? readings.get(0) : plausible.get(0);
        Plausibility.objection(first.corpus().utterances()).ifPresent(objection -> {
            throw new InputException(folder.root() + ": no transcripts were found, and by the names alone " + objection
                    + "; say what the paths hold with " + PATTERN_ADVICE + ", or insist with " + first.option());
        });
        if (plausible.size() > 1 && !foldersAreSpeakers(first)) {
            requireAgreement(first, plausible.get(1));
        }
        return first;
    }

    private static boolean foldersAreSpeakers(Reading reading) {
        return reading.corpus().utterances().stream()
                .allMatch(one -> CorpusBuilder.safeName(
                                Folder.name(one.recording().file().getParent()))
                        .equalsIgnoreCase(one.speaker()));
    }

    /** To take the words from the paths while a transcript lies unread would be a guess. */
    private void refuseUnreadTranscripts(List<Reading> plausible) {
        Leftovers left = Leftovers.of(
                folder,
                plausible.isEmpty()
                        ? new CorpusBuilder(folder)
                        : plausible.get(0).corpus());
        String advice = plausible.isEmpty()
                ? ""
                : "; to take the words from the paths, give " + plausible.get(0).option();
        explainTables(left.transcripts(), advice);
        if (!left.transcripts().isEmpty()) {
            throw new InputException(
                    left.transcripts().get(0) + ": it looks like a transcript, but in no layout that is known; if it"
                            + " is a table, give it as the corpus with --columns path=1,text=2 or the like" + advice);
        }
    }
}
