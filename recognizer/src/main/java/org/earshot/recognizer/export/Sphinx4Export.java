package org.earshot.recognizer.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Unit;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.training.SpeakerNormalisation;

/** Writes a folder that the stock Sphinx4 decoder runs with our front-end: model, dictionaries, grammar and XML. */
public final class Sphinx4Export {
    /** The configuration's name in the folder. It names the other files by their absolute paths. */
    public static final String CONFIG = "config.xml";

    /** Sphinx4 takes a beam as a probability, and a double holds none much smaller. */
    private static final double WIDEST_BEAM = 690;

    private Sphinx4Export() {}

    /**
     * Writes the files, after all checks have passed.
     *
     * @throws InputException with the reason, if Sphinx4 cannot hold the model or the folder holds other files
     */
    public static void write(SpeechModel model, Path folder) {
        requireExportable(model);
        Map<String, byte[]> files = new LinkedHashMap<>(new Sphinx3Files(model.acoustics()).all());
        files.put("dictionary", dictionary(model).getBytes(UTF_8));
        files.put(
                "noisedict",
                ("<s> SIL\n</s> SIL\n<sil> SIL\n" + Unit.PAUSE + " " + Sphinx3Files.nameOf(Unit.PAUSE) + "\n")
                        .getBytes(UTF_8));
        files.put("grammar.fst", FstGrammar.of(model).getBytes(UTF_8));
        files.put(CONFIG, config(model, folder.toAbsolutePath().normalize()).getBytes(UTF_8));
        requireOurs(folder);
        files.forEach((name, bytes) -> AtomicFile.write(folder.resolve(name), out -> out.write(bytes)));
    }

    static InputException refusal(String reason) {
        return new InputException("Sphinx4 cannot hold this model: " + reason);
    }

    private static void requireExportable(SpeechModel model) {
        if (model.acoustics().densities().stream()
                .flatMap(mixture -> mixture.components().stream())
                .anyMatch(Gaussian.Full.class::isInstance)) {
            throw refusal("it has full covariances, and Sphinx4 scores only diagonal ones");
        }
        if (model.normalisation() != SpeakerNormalisation.NONE) {
            throw refusal("it normalises over all of a speaker's utterances, and Sphinx4 sees one at a time;"
                    + " train with speakerNormalisation none, and a front-end such as cmn");
        }
        if (!model.features().command().isEmpty()) {
            throw refusal("its features come through the outside command "
                    + model.features().command());
        }
    }

    private static void requireOurs(Path folder) {
        if (Files.isDirectory(folder) && !Files.exists(folder.resolve("grammar.fst"))) {
            try (Stream<Path> present = Files.list(folder)) {
                if (present.findAny().isPresent()) {
                    throw new InputException(
                            folder + ": the folder holds files that are not an export's; choose a new or empty one");
                }
            } catch (IOException e) {
                throw InputException.unreadable(folder, e);
            }
        }
    }

    private static String dictionary(SpeechModel model) {
        StringBuilder text = new StringBuilder();
        model.lexicon().pronunciations().forEach((word, variants) -> {
            for (int i = 0; i < variants.size(); i++) {
                text.append(word).append(i == 0 ? "" : "(" + (i + 1) + ")");
                variants.get(i).forEach(unit -> text.append(' ').append(Sphinx3Files.nameOf(unit)));
                text.append('\n');
            }
        });
        return text.toString();
    }

    private static String config(SpeechModel model, Path folder) {
        FrontEndSpec frontEnd = model.features().frontEnd();
        String decoder;
        try (InputStream in = Objects.requireNonNull(Sphinx4Export.class.getResourceAsStream("decoder.xml"))) {
            decoder = new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (String stage : frontEnd.stageNames()) {
            if (decoder.contains("<component name=\"" + stage + "\"")) {
                throw refusal("its front-end has a stage named '" + stage + "', as a part of the decoder is");
            }
        }
        Map<String, Object> values = Map.of(
                "folder", folder,
                "url", "file:" + folder.toUri().getRawPath().replaceFirst("/$", ""),
                "frontEnd", frontEnd.rootName(),
                "sampleRate", model.features().sampleRate(),
                "beam", Math.exp(-Math.min(WIDEST_BEAM, model.words().search().beam())));
        String filled = new StringSubstitutor(key -> StringEscapeUtils.escapeXml10(String.valueOf(values.get(key))))
                .setDisableSubstitutionInValues(true)
                .replace(decoder);
        return frontEnd.toXml().replace("<config>\n", "<config>\n" + filled);
    }
}
