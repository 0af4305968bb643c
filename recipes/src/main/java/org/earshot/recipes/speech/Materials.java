package org.earshot.recipes.speech;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.layout.CorpusReader;
import org.earshot.corpora.layout.LayoutChoice;
import org.earshot.corpora.link.Link;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.stage.Spelling;

/**
 * How data is found and read, by every command alike.
 *
 * @param progress hears of downloads and other long waits
 * @param layout what the command line says of a corpus's layout
 */
@API(status = API.Status.INTERNAL)
public record Materials(
        LinkCache cache, TextDecoder text, AudioReader audio, Consumer<String> progress, LayoutChoice layout) {
    public Materials(LinkCache cache, TextDecoder text, AudioReader audio, Consumer<String> progress) {
        this(cache, text, audio, progress, LayoutChoice.AUTOMATIC);
    }

    public Materials with(LayoutChoice choice) {
        return new Materials(cache, text, audio, progress, choice);
    }

    /** The corpora that need no folder. */
    private static List<String> corpusNames() {
        return Stream.concat(
                        Link.builtIns().stream()
                                .filter(link -> link.kind() == Link.Kind.CORPUS)
                                .map(Link::name),
                        Stream.of(SyntheticCorpus.values()).map(SyntheticCorpus::label))
                .toList();
    }

    /** A known name as it is, or else the absolute path of something that exists. */
    public static String corpusReference(String nameOrPath, Path folder) {
        if (corpusNames().contains(nameOrPath)) {
            return nameOrPath;
        }
        Path path = UserPaths.resolve(folder, nameOrPath).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new InputException("'" + nameOrPath + "' is neither a folder nor a known corpus; "
                    + Spelling.hint(nameOrPath, corpusNames()));
        }
        return path.toString();
    }

    public Corpus corpus(String nameOrPath) {
        return corpus(nameOrPath, LayoutChoice.AUTOMATIC);
    }

    /** A corpus. What a recipe says of its layout applies to a folder, wherever the command line says nothing. */
    public Corpus corpus(String nameOrPath, LayoutChoice ofRecipe) {
        String reference = corpusReference(nameOrPath, Path.of(""));
        if (corpusNames().contains(reference) && !layout.equals(LayoutChoice.AUTOMATIC)) {
            throw new InputException(reference
                    + " is built in, so --layout, --columns and --normalise do not apply; for a folder of"
                    + " that name, write ./"
                    + reference);
        }
        CorpusReader reader = new CorpusReader(text);
        return Link.named(reference)
                .map(link -> reader.open(link, cache))
                .or(() -> SyntheticCorpus.named(reference)
                        .map(corpus ->
                                reader.read(corpus.folder(cache, progress)).named(reference)))
                .orElseGet(() -> reader.read(Path.of(reference), layout.or(ofRecipe)));
    }

    public Recordings recordings() {
        return new Recordings(audio);
    }
}
