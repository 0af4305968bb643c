package org.earshot.recognizer.training;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.earshot.recognizer.graph.GraphCompiler;
import org.earshot.recognizer.graph.StateGraph;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.kernel.Scorer;

/** The graphs of examples, ready for passes over any model of one structure. */
final class TrainingSet {
    /**
     * What a pass finds.
     *
     * @param alignments for each example, the likeliest density of each frame; none if it was left out
     */
    record Pass(Statistics statistics, List<int[]> alignments) {}

    private final List<TranscriptGraph> graphs;
    private final List<Integer> usable;

    /** Examples too short for their words are left out. One with no room for silence may do without it. */
    TrainingSet(List<Example> examples, AcousticModel model, Lexicon lexicon) {
        GraphCompiler compiler = new GraphCompiler(model, lexicon);
        Map<List<String>, TranscriptGraph> byWords = new ConcurrentHashMap<>();
        graphs = examples.parallelStream()
                .map(example -> {
                    TranscriptGraph inSilence = byWords.computeIfAbsent(
                            example.words(),
                            words -> new TranscriptGraph(compiler.compileInSilence(WordGraph.sequence(words))));
                    return fits(example, inSilence)
                            ? inSilence
                            : new TranscriptGraph(compiler.compile(WordGraph.sequence(example.words())));
                })
                .toList();
        usable = IntStream.range(0, examples.size())
                .filter(index -> fits(examples.get(index), graphs.get(index)))
                .boxed()
                .toList();
    }

    private static boolean fits(Example example, TranscriptGraph graph) {
        return example.frames().length >= Math.max(1, graph.states.fewestFrames());
    }

    /** The indices of the examples that were not left out. */
    List<Integer> usable() {
        return usable;
    }

    StateGraph graph(int index) {
        return graphs.get(index).states;
    }

    /** One expectation step over the examples' frames, as they now are. */
    Pass gather(AcousticModel model, List<float[][]> frames, Step.Covariance covariance) {
        int[][] alignments = new int[frames.size()][0];
        Scorer scorer = new Scorer(model.densities());
        double[] transitions = model.transitionProbabilities();
        Statistics total = new Statistics(model, covariance);
        Queue<ForwardBackward> idle = new ConcurrentLinkedQueue<>();
        Chunks.forEach(
                usable.size(),
                places -> {
                    Statistics statistics = new Statistics(model, covariance);
                    ForwardBackward pass = Objects.requireNonNullElseGet(
                            idle.poll(), () -> new ForwardBackward(transitions, scorer.newLikelihoods()));
                    for (int place : places) {
                        int index = usable.get(place);
                        alignments[index] = pass.accumulate(graphs.get(index), frames.get(index), statistics);
                    }
                    idle.add(pass);
                    return statistics;
                },
                total::add);
        return new Pass(total, List.of(alignments));
    }
}
