package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Splits;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.Link;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;

/** Opens a corpus, recognising its layout. */
public final class CorpusReader {
    /** Those with lists come first, since their audio may happen to be named like another layout's. */
    private static final List<Layout> LAYOUTS = List.of(
            new KaldiLayout(),
            new SphinxLayout(),
            new HtkLayout(),
            new SheetLayout(),
            new AuroraLayout(),
            new NamedTakesLayout(),
            new WordFoldersLayout());

    /** The names by which a corpus's other files are known, whatever its layout. */
    private static final Map<Corpus.Extra, String> EXTRAS = Map.of(
            Corpus.Extra.DICTIONARY, "[^/]*\\.(dic|dict)|dict|lexicon\\.txt",
            Corpus.Extra.PHONE_LIST, "[^/]*\\.phone",
            Corpus.Extra.LANGUAGE_MODEL, "[^/]*\\.(lm|arpa)",
            Corpus.Extra.GRAMMAR, "[^/]*\\.(gram|jsgf)");

    private final TextDecoder text;

    public CorpusReader(TextDecoder text) {
        this.text = text;
    }

    /** The files below a folder whose names say that they are audio, in order. */
    public static List<Path> audioFiles(Path root) {
        return new Folder(root, TextDecoder.automatic()).audio();
    }

    /** A linked corpus, fetched if need be, and split as its link says. */
    public Corpus open(Link link, LinkCache cache) {
        Path root = cache.fetch(link);
        String pattern = link.settings().get("pattern");
        Corpus whole = pattern == null ? read(root) : read(root, new Folder(root, text), new PatternLayout(pattern));
        String words = link.settings().get("words");
        Corpus corpus = (words == null ? whole : subset(whole, Pattern.compile(words))).named(link.name());
        String firstTraining = link.settings().get("firstTrainingTake");
        String firstTest = link.settings().get("firstTestTake");
        return firstTraining == null || firstTest == null
                ? corpus
                : Splits.byTake(corpus, Integer.parseInt(firstTraining), Integer.parseInt(firstTest));
    }

    /** The utterances that hold only some words. The whole corpus's split and language model do not suit them. */
    private static Corpus subset(Corpus whole, Pattern word) {
        List<Utterance> kept = whole.utterances().stream()
                .filter(utterance -> utterance.words().stream().allMatch(word.asMatchPredicate()))
                .toList();
        Map<Corpus.Extra, Path> files = new HashMap<>(whole.files());
        files.keySet().removeAll(Set.of(Corpus.Extra.LANGUAGE_MODEL, Corpus.Extra.GRAMMAR));
        return Splits.bySpeaker(new Corpus(whole.name(), whole.layout(), "", kept, files, whole.problems()));
    }

    /**
     * The corpus in a folder, or in one CSV or TSV file. Faults in single utterances are listed in {@link
     * Corpus#problems}, not thrown.
     *
     * @throws InputException if the folder has no known layout
     */
    public Corpus read(Path root) {
        if (!Files.exists(root)) {
            throw new InputException(root + ": no such folder");
        }
        boolean isFile = !Files.isDirectory(root);
        Folder folder =
                isFile ? new Folder(UserPaths.folderOf(root.toAbsolutePath()), text, 1) : new Folder(root, text);
        Layout layout = isFile
                ? new SheetLayout(root)
                : LAYOUTS.stream()
                        .filter(candidate -> candidate.recognises(folder))
                        .findFirst()
                        .orElseThrow(() -> new InputException(root + ": no corpus found; expected "
                                + LAYOUTS.stream().map(Layout::description).collect(Collectors.joining("; or "))));
        return read(root, folder, layout);
    }

    private static Corpus read(Path root, Folder folder, Layout layout) {
        CorpusBuilder corpus = new CorpusBuilder();
        layout.read(folder, corpus);
        EXTRAS.forEach((role, name) -> corpus.add(role, folder.matching("(etc/|(data/)?local/dict/)?(" + name + ")")));
        return corpus.build(Folder.name(root.toAbsolutePath().normalize()), layout.description());
    }
}
