package org.earshot.recognizer.training;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.earshot.recognizer.graph.GraphCompiler;
import org.earshot.recognizer.graph.StateGraph;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.kernel.Scorer;

/** The graphs of examples, ready for passes over any model of one structure. */
final class TrainingSet {
    /** The graph of the example at an index, for the search and for forward-backward. */
    record Item(int index, StateGraph graph, TranscriptGraph walked) {
        Item(int index, StateGraph graph) {
            this(index, graph, new TranscriptGraph(graph));
        }
    }

    /**
     * What a pass finds.
     *
     * @param alignments for each example, the likeliest density of each frame; none if it was left out
     */
    record Pass(Statistics statistics, List<int[]> alignments) {}

    private final List<Item> items;

    /** Examples too short for their words are left out. One with no room for silence may do without it. */
    TrainingSet(List<Example> examples, AcousticModel model, Lexicon lexicon) {
        GraphCompiler compiler = new GraphCompiler(model, lexicon);
        Map<List<String>, Item> byWords = new ConcurrentHashMap<>();
        Predicate<Item> fits = item -> examples.get(item.index()).frames().length
                >= Math.max(1, item.graph().fewestFrames());
        items = IntStream.range(0, examples.size())
                .parallel()
                .mapToObj(index -> {
                    List<String> words = examples.get(index).words();
                    Item alike = byWords.computeIfAbsent(
                            words, first -> new Item(index, compiler.compileInSilence(WordGraph.sequence(words))));
                    Item item = new Item(index, alike.graph(), alike.walked());
                    return fits.test(item) ? item : new Item(index, compiler.compile(WordGraph.sequence(words)));
                })
                .filter(fits)
                .toList();
    }

    List<Item> items() {
        return items;
    }

    /** One expectation step over the examples' frames, as they now are. */
    Pass gather(AcousticModel model, List<float[][]> frames, Step.Covariance covariance) {
        int[][] alignments = new int[frames.size()][0];
        Scorer scorer = new Scorer(model.densities());
        double[] transitions = model.transitionProbabilities();
        Statistics total = new Statistics(model, covariance);
        Queue<ForwardBackward> idle = new ConcurrentLinkedQueue<>();
        Chunks.forEach(
                items.size(),
                places -> {
                    Statistics statistics = new Statistics(model, covariance);
                    ForwardBackward pass = Objects.requireNonNullElseGet(
                            idle.poll(), () -> new ForwardBackward(transitions, scorer.newLikelihoods()));
                    for (int place : places) {
                        Item item = items.get(place);
                        alignments[item.index()] = pass.accumulate(item.walked(), frames.get(item.index()), statistics);
                    }
                    idle.add(pass);
                    return statistics;
                },
                total::add);
        return new Pass(total, List.of(alignments));
    }
}
