package org.earshot.recipes.outside;

import edu.cmu.sphinx.api.Context;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import edu.cmu.sphinx.util.props.ConfigurationManagerUtils;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.Problems;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.transcript.PronouncingDictionary;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.frontend.file.FileNames;
import org.earshot.recipes.contender.CodeDigest;
import org.earshot.recipes.contender.Exchange;
import org.earshot.recognizer.export.JsgfWriter;
import org.earshot.recognizer.export.Sphinx4Export;
import org.earshot.recognizer.grammar.Grammars;
import org.earshot.recognizer.hmm.Lexicon;

/**
 * Sphinx4's default configuration, for a model from SphinxTrain. Its endpointer and running mean are replaced by the
 * mean of each file, so that what is heard in one recording does not depend on those before it.
 */
final class StockSetup implements Sphinx4Setup {
    private static final List<String> WHOLE_FILE = List.of(
            "dataSource",
            "preemphasizer",
            "windower",
            "fft",
            "autoCepstrum",
            "batchCMN",
            "featureExtraction",
            "featureTransform");

    /** The component that loads a binary language model, by the extension of its file. */
    private static final Map<String, String> BINARY_MODELS =
            Map.of("bin", "trieNgramModel", "dmp", "largeTrigramModel");

    private final Path folder;
    private final TextDecoder text;

    StockSetup(Path folder, TextDecoder text) {
        this.folder = folder;
        this.text = text;
    }

    /** Telephone models seldom state their rate, but their filter bank gives it away. */
    @Override
    public int sampleRate() {
        Map<String, Double> numbers = new HashMap<>();
        for (Line line : text.lines(folder.resolve("feat.params"))) {
            if (line.words().get(0).matches("-samprate|-upperf")) {
                String value = line.afterFirstWord();
                if (!value.matches("\\d{4,6}(\\.\\d*)?|\\d(\\.\\d*)?[eE]\\+?0?[345]")) {
                    throw line.mistake("expected a frequency of 1000 Hz or more, not '" + value + "'");
                }
                double frequency = Double.parseDouble(value);
                if (frequency < 1000 || frequency > Audio.MAX_SAMPLE_RATE) {
                    throw line.mistake(
                            "expected a frequency from 1000 to " + Audio.MAX_SAMPLE_RATE + " Hz, not '" + value + "'");
                }
                numbers.put(line.words().get(0), frequency);
            }
        }
        return numbers.getOrDefault("-samprate", numbers.getOrDefault("-upperf", 8000.0) <= 4000 ? 8000.0 : 16000.0)
                .intValue();
    }

    @Override
    public String fingerprint(TaskFiles task, Consumer<String> warnings) {
        try (Exchange exchange = new Exchange()) {
            settings(task, exchange, warnings);
            // The copies hold any rules that the grammar imports.
            return task.grammarFingerprint() + CodeDigest.of(exchange.resolve(""));
        }
    }

    @Override
    public ConfigurationManager configure(TaskFiles task, Exchange exchange) {
        ConfigurationManager manager =
                new ConfigurationManager(Objects.requireNonNull(Context.class.getResource("default.config.xml")));
        manager.getPropertySheet("recognizer").setComponentList("monitors", List.of(), null);
        manager.getPropertySheet("liveFrontEnd").setComponentList("pipeline", WHOLE_FILE, null);
        settings(task, exchange, warning -> {})
                .forEach((property, value) -> ConfigurationManagerUtils.setProperty(manager, property, value));
        return manager;
    }

    /** Sphinx4 matches words by letter case and drops the others in silence, so it gets copies that agree. */
    private Map<String, String> settings(TaskFiles task, Exchange exchange, Consumer<String> warnings) {
        PronouncingDictionary dictionary = PronouncingDictionary.read(task.requireDictionary(), text);
        List<String> unknown = new ArrayList<>(task.words());
        unknown.removeIf(dictionary.speltAs(task.words()).pronunciations()::containsKey);
        if (!unknown.isEmpty()) {
            warnings.accept(task.requireDictionary() + " lacks " + unknown.size()
                    + " of the corpus's words, which Sphinx4 cannot then hear: " + Problems.some(unknown));
        }
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("acousticModelLoader->location", url(folder));
        settings.put("dictionary->fillerPath", url(folder.resolve("noisedict")));
        settings.put("dataSource->sampleRate", Integer.toString(sampleRate()));
        Path grammar = task.grammarIn(exchange);
        String binary = BINARY_MODELS.get(FileNames.extension(grammar));
        List<Line> lines = binary == null ? text.lines(grammar) : List.of();
        if (binary != null) {
            settings.put(binary + "->location", url(grammar));
            settings.put("lexTreeLinguist->languageModel", binary);
        } else if (lines.stream().anyMatch(line -> line.text().equals("\\data\\"))) {
            dictionary = dictionary.speltAs(lines.stream()
                    .dropWhile(line -> !line.text().equals("\\data\\"))
                    .flatMap(line -> line.words().stream())
                    .toList());
            settings.put(
                    "simpleNGramModel->location", copy(lines.stream().map(Line::text), exchange.resolve("task.lm")));
        } else {
            AtomicFile.write(exchange.resolve("task.gram"), jsgf(grammar, dictionary, warnings));
            settings.put("jsgfGrammar->grammarLocation", url(exchange.resolve("")));
            settings.put("jsgfGrammar->grammarName", "task");
            settings.put("decoder->searchManager", "simpleSearchManager");
        }
        settings.put(
                "dictionary->dictionaryPath",
                copy(
                        Sphinx4Export.dictionaryLines(dictionary.pronunciations(), unit -> unit),
                        exchange.resolve("dictionary")));
        return settings;
    }

    private String jsgf(Path grammar, PronouncingDictionary dictionary, Consumer<String> warnings) {
        return JsgfWriter.write(Grammars.read(grammar, new Lexicon(dictionary.pronunciations()), text, warnings))
                .orElseThrow(() -> new InputException(grammar
                        + ": Sphinx4 cannot load a grammar with weights, or one so large; give a language model"));
    }

    /** Sphinx4 reads these files in Java's default encoding. */
    private static String copy(Stream<String> lines, Path file) {
        String all = lines.collect(Collectors.joining("\n", "", "\n"));
        if (!Charset.defaultCharset().newEncoder().canEncode(all)) {
            throw new InputException("Sphinx4 cannot read all the words in the encoding " + Charset.defaultCharset()
                    + "; use a UTF-8 locale, or Java 18 or later");
        }
        AtomicFile.write(file, out -> out.write(all.getBytes(Charset.defaultCharset())));
        return url(file);
    }

    private static String url(Path file) {
        return "file:" + file.toAbsolutePath().toUri().getRawPath();
    }
}
