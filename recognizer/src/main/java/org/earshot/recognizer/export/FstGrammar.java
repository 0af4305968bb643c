package org.earshot.recognizer.export;

import java.util.Locale;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.Unit;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.search.SearchSettings;

/**
 * A model's word graph in the format of Sphinx4's {@code FSTGrammar}, which can hold any grammar or bigram. Its costs
 * include the language weight, the insertion penalty and the pause after each word, so both decoders score alike.
 */
final class FstGrammar {
    private final StringBuilder text = new StringBuilder("I " + WordGraph.START + "\nF " + WordGraph.END + " 0\n");

    private FstGrammar() {}

    static String of(SpeechModel model) {
        WordGraph graph = model.words().grammar();
        SearchSettings search = model.words().search();
        Unit pause = model.acoustics().units().get(model.acoustics().indexOf(Unit.PAUSE));
        double[] entry = pause.transitions()[pause.length()];
        int size = graph.words().size();
        FstGrammar fst = new FstGrammar();
        // Node n's word is followed by its pause, n + size, and both lead to n + 2·size.
        for (int node = 0; node < size; node++) {
            String word = graph.words().get(node);
            if (word.equals(",") || word.contains("#")) {
                throw Sphinx4Export.refusal("the word '" + word + "' has a meaning of its own in a grammar file");
            }
            if (!word.isEmpty()) {
                fst.arc(node, node + size, Unit.PAUSE, Math.log(entry[0]));
                fst.arc(node + size, node + 2 * size, "", 0);
                fst.arc(node, node + 2 * size, "", Math.log(entry[pause.length()]));
            }
        }
        for (WordGraph.Arc arc : graph.arcs()) {
            String word = graph.words().get(arc.to());
            fst.arc(
                    graph.words().get(arc.from()).isEmpty() ? arc.from() : arc.from() + 2 * size,
                    arc.to(),
                    word,
                    search.languageWeight() * arc.logProbability() - (word.isEmpty() ? 0 : search.insertionPenalty()));
        }
        return fst.text.toString();
    }

    private void arc(int from, int to, String word, double logProbability) {
        String label = word.isEmpty() ? "," : word;
        text.append(String.format(Locale.ROOT, "T %d %d %s %s %.6f\n", from, to, label, label, 0 - logProbability));
    }
}
