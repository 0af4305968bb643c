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

/** Examples with their graphs, ready for passes over any model of one structure. */
final class TrainingSet {
    /** Sums are split in this many parts whatever the thread count, so that they always round the same way. */
    private static final int CHUNKS = 16;

    record Item(Example example, StateGraph graph, TranscriptGraph walked) {
        Item(Example example, StateGraph graph) {
            this(example, graph, new TranscriptGraph(graph));
        }
    }

    private final List<Item> items;

    /** Examples too short for their words are left out. One with no room for silence may do without it. */
    TrainingSet(List<Example> examples, AcousticModel model, Lexicon lexicon) {
        GraphCompiler compiler = new GraphCompiler(model, lexicon);
        Map<List<String>, Item> byWords = new ConcurrentHashMap<>();
        items = examples.parallelStream()
                .map(example -> {
                    Item alike = byWords.computeIfAbsent(
                            example.words(),
                            words -> new Item(example, compiler.compileInSilence(WordGraph.sequence(words))));
                    Item item = new Item(example, alike.graph(), alike.walked());
                    return fits(item) ? item : new Item(example, compiler.compile(WordGraph.sequence(example.words())));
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
        Queue<ForwardBackward> idle = new ConcurrentLinkedQueue<>();
        IntStream.range(0, CHUNKS)
                .parallel()
                .mapToObj(chunk -> {
                    Statistics statistics = new Statistics(model, covariance);
                    ForwardBackward pass = Objects.requireNonNullElseGet(
                            idle.poll(), () -> new ForwardBackward(transitions, scorer.newLikelihoods()));
                    for (Item item :
                            items.subList(chunk * items.size() / CHUNKS, (chunk + 1) * items.size() / CHUNKS)) {
                        pass.accumulate(item.walked(), item.example().frames(), statistics);
                    }
                    idle.add(pass);
                    return statistics;
                })
                .forEachOrdered(total::add);
        return total;
    }
}
