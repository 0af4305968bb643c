package org.earshot.recognizer.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.ContextTree;
import org.earshot.recognizer.hmm.Lexicon;

/**
 * Compiles word graphs for one model. Units that no question tells apart form one context class, so a model with no
 * questions is not expanded at all. The graphs stay valid while only the model's numbers change. Threads may share it.
 */
@API(status = API.Status.INTERNAL)
public final class GraphCompiler {
    private final AcousticModel model;
    private final Lexicon lexicon;
    private final int[] leftClasses;
    private final int[] rightClasses;

    public GraphCompiler(AcousticModel model, Lexicon lexicon) {
        this.model = model;
        this.lexicon = lexicon;
        leftClasses = classes(model, ContextTree.Side.LEFT);
        rightClasses = classes(model, ContextTree.Side.RIGHT);
    }

    /** A graph in which the silence at each end is optional. */
    public StateGraph compile(WordGraph words) {
        return compile(words, true);
    }

    /** A graph that starts and ends in silence. From a flat start, nothing else would teach silence what it is. */
    public StateGraph compileInSilence(WordGraph words) {
        return compile(words, false);
    }

    private StateGraph compile(WordGraph words, boolean silenceOptional) {
        UnitGraph units = new UnitGraph(words, lexicon, model, silenceOptional);
        return new ContextExpansion(units, model, leftClasses, rightClasses).expand();
    }

    /** For each unit, the first unit that answers every question about one side as it does. */
    private static int[] classes(AcousticModel model, ContextTree.Side side) {
        List<ContextTree.Question> questions = model.questions().stream()
                .filter(question -> question.side() == side)
                .toList();
        Map<List<Boolean>, Integer> firstWithAnswers = new HashMap<>();
        int[] classes = new int[model.units().size()];
        for (int unit = 0; unit < classes.length; unit++) {
            int context = model.contextOf(unit);
            List<Boolean> answers = questions.stream()
                    .map(question -> question.holds(context, context))
                    .toList();
            classes[unit] = firstWithAnswers.computeIfAbsent(answers, unseen -> context);
        }
        return classes;
    }
}
