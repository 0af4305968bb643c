package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Splits;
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
        Corpus corpus = read(cache.fetch(link)).named(link.name());
        String firstTraining = link.settings().get("firstTrainingTake");
        String firstTest = link.settings().get("firstTestTake");
        return firstTraining == null || firstTest == null
                ? corpus
                : Splits.byTake(corpus, Integer.parseInt(firstTraining), Integer.parseInt(firstTest));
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
        CorpusBuilder corpus = new CorpusBuilder();
        layout.read(folder, corpus);
        EXTRAS.forEach((role, name) -> corpus.add(role, folder.matching("(etc/|(data/)?local/dict/)?(" + name + ")")));
        return corpus.build(Folder.name(root.toAbsolutePath().normalize()), layout.description());
    }
}
