package org.earshot.recognizer.training;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.recognizer.graph.GraphCompiler;
import org.earshot.recognizer.graph.StateGraph;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.kernel.Likelihoods;
import org.earshot.recognizer.kernel.Scorer;

/** Examples with their graphs, ready for passes over any model of one structure. */
final class TrainingSet {
    /** Sums are split in this many parts whatever the thread count, so that they always round the same way. */
    private static final int CHUNKS = 16;

    record Item(Example example, StateGraph graph) {}

    private final List<Item> items;

    /** Examples too short for their words are left out. One with no room for silence may do without it. */
    TrainingSet(List<Example> examples, AcousticModel model, Lexicon lexicon) {
        GraphCompiler compiler = new GraphCompiler(model, lexicon);
        items = examples.parallelStream()
                .map(example -> {
                    WordGraph words = WordGraph.sequence(example.words());
                    Item item = new Item(example, compiler.compileInSilence(words));
                    return fits(item) ? item : new Item(example, compiler.compile(words));
                })
                .filter(TrainingSet::fits)
                .toList();
    }

    private static boolean fits(Item item) {
        return item.example().frames().length >= Math.max(1, item.graph().fewestFrames());
    }

    List<Item> items() {
        return items;
    }

    /** One expectation step over everything. */
    Statistics gather(AcousticModel model, Step.Covariance covariance) {
        Scorer scorer = new Scorer(model.densities());
        double[] transitions = model.transitionProbabilities();
        Statistics total = new Statistics(model, covariance);
        IntStream.range(0, CHUNKS)
                .parallel()
                .mapToObj(chunk -> {
                    Statistics statistics = new Statistics(model, covariance);
                    Likelihoods likelihoods = scorer.newLikelihoods();
                    Trellis trellis = new Trellis();
                    for (Item item :
                            items.subList(chunk * items.size() / CHUNKS, (chunk + 1) * items.size() / CHUNKS)) {
                        new ForwardBackward(item.graph(), transitions, likelihoods, trellis)
                                .accumulate(item.example().frames(), statistics);
                    }
                    return statistics;
                })
                .forEachOrdered(total::add);
        return total;
    }
}
