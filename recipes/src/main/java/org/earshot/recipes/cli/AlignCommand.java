package org.earshot.recipes.cli;

import java.util.Optional;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.recipes.speech.Materials;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.search.ForcedAligner;
import org.earshot.recognizer.search.Hypothesis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find when each word of a corpus was said, and print it in the CTM format.",
        footer = {"%nExample:", "  earshot align --model an4.model --corpus an4 --part test --phones > an4.ctm"})
final class AlignCommand extends ModelCommand {
    @Option(
            names = "--corpus",
            required = true,
            paramLabel = "NAME|DIR",
            description = "All of it, unless --part is given.")
    private String corpusName;

    @Option(names = "--phones", description = "Print the phones, or other units, in place of the words.")
    private boolean units;

    @Override
    int run(Call call) {
        Materials materials = materials(call);
        Corpus corpus = corpus(corpusName, call);
        SpeechModel model = model(Optional.of(corpus), materials, call.terminal());
        ForcedAligner aligner = new ForcedAligner(model.acoustics(), model.lexicon());
        return printEach(corpus, utterances(corpus, "all"), model, call, (utterance, features) -> {
            Hypothesis aligned = aligner.align(features.frames(), utterance.words());
            if (!aligned.hasPath()) {
                call.terminal()
                        .warn(utterance.id() + ": skipped"
                                + (features.length() == 0
                                        ? ", since it gave no frames"
                                        : " as too short for its transcript"));
            }
            return ctm(utterance.id(), units ? aligned.units() : aligned.words(), features);
        });
    }
}
