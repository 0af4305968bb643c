package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.transcript.PronouncingDictionary;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.contender.internal.Extraction;
import org.earshot.recipes.folder.ResultFiles;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recognizer.model.SpeakerDecoder;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.search.Hypothesis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Recognise speech, and print it in sclite's trn format.",
        footer = {
            "%nExamples:",
            "  earshot decode --model digits.model --grammar pin.jsgf call.wav",
            "  earshot decode --model an4.model --corpus an4 --write-ref ref.trn > hyp.trn"
        })
final class DecodeCommand extends ModelCommand {
    @Option(
            names = "--corpus",
            paramLabel = "NAME|DIR",
            description = "Decode its test part, with its own dictionary and language model.")
    private @Nullable String corpusName;

    @Parameters(paramLabel = "AUDIO", description = "Files, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Mixin
    private TaskOptions task;

    @Option(names = "--ctm", description = "Print times too, in the CTM format.")
    private boolean times;

    @Writes
    @Option(
            names = "--write-ref",
            paramLabel = "FILE.trn",
            description = "Also write what was really said, for: earshot score")
    private @Nullable Path reference;

    @Override
    Work prepare(Call call) {
        if (inputs.isEmpty() == (corpusName == null) || (reference != null && corpusName == null)) {
            throw new InputException("give either audio files or --corpus; --write-ref needs --corpus");
        }
        Materials materials = materials(call);
        Terminal terminal = call.terminal();
        Optional<Corpus> corpus = Optional.ofNullable(corpusName).map(name -> corpus(name, call));
        SpeechModel stored = model(corpus, materials, terminal);
        SpeechModel model = task.apply(stored, corpus.flatMap(Corpus::grammarFile), materials.text(), terminal);
        SpeakerDecoder decoder = new SpeakerDecoder(model);
        if (corpus.isPresent()) {
            List<Utterance> utterances = utterances(corpus.get(), Portion.TEST);
            Work decoding = printingEach(
                    corpus.get(),
                    utterances,
                    model,
                    call,
                    utterance -> List.of(),
                    batch -> decoder.decode(batch.frames(), batch.speakers()),
                    (id, hypothesis, features) -> lines(id, hypothesis, features, terminal));
            return () -> {
                writeReference(utterances, stored, call);
                return decoding.run();
            };
        }
        Extraction frontEnd = frontEnd(model, materials.text());
        Batch batch = new Batch(inputs, call);
        return () -> decode(batch, model, frontEnd, decoder, call);
    }

    private int decode(Batch batch, SpeechModel model, Extraction frontEnd, SpeakerDecoder decoder, Call call) {
        Materials materials = materials(call);
        Terminal terminal = call.terminal();
        batch.forEach(
                entry -> {
                    Contender.Input input = new Contender.Input(
                            entry.id(), () -> suited(materials.audio().read(entry.file()), model, terminal));
                    Features features =
                            frontEnd.extract(List.of(input), terminal::warn).get(0);
                    Hypothesis hypothesis = decoder.decode(List.<float[][]>of(features.frames()), List.of(""))
                            .get(0);
                    return lines(entry.id(), hypothesis, features, terminal);
                },
                (entry, lines) -> terminal.print(lines));
        return batch.finish();
    }

    private String lines(String id, Hypothesis hypothesis, Features features, Terminal terminal) {
        if (!hypothesis.hasPath()) {
            terminal.warn(id
                    + (features.length() == 0 ? ": it gave no frames" : ": too short for any path through the grammar")
                    + ", so its hypothesis is empty");
        }
        return times ? ctm(id, hypothesis.words(), features) : ResultFiles.trnLine(hypothesis.text(), id);
    }

    private void writeReference(List<Utterance> utterances, SpeechModel model, Call call) {
        if (reference != null) {
            UnaryOperator<List<String>> tokens = task.wantsPhones()
                    ? new PronouncingDictionary(
                            "the model's dictionary", model.lexicon().pronunciations())::phonesOf
                    : UnaryOperator.identity();
            call.files()
                    .write(
                            reference,
                            utterances.stream()
                                    .map(utterance ->
                                            ResultFiles.trnLine(tokens.apply(utterance.words()), utterance.id()))
                                    .collect(Collectors.joining()));
        }
    }
}
