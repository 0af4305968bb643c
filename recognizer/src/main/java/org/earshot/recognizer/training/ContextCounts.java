package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.recognizer.graph.StateGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.WordPosition;
import org.earshot.recognizer.kernel.Scorer;
import org.earshot.recognizer.search.Decoder;
import org.earshot.recognizer.search.SearchSettings;
import org.earshot.recognizer.search.Visit;

/** The frames that a forced alignment puts in each state of each unit, by the units on either side. */
final class ContextCounts {
    /** One state between one pair of neighbours, at one place in a word. */
    record Seen(int left, int right, WordPosition position, Moments moments) {}

    private record State(int unit, int state) {}

    private record Place(int unit, int state, int left, int right, WordPosition position) {}

    private record Stay(Place place, float[][] frames) {}

    private static final StateGraph.Label EDGE = new StateGraph.Label(AcousticModel.SILENCE, 0, "");

    private final AcousticModel model;
    private final Map<State, List<Seen>> byState = new HashMap<>();

    ContextCounts(TrainingSet set, List<float[][]> utterances, AcousticModel model) {
        this.model = model;
        Scorer scorer = new Scorer(model.densities());
        Map<Place, Moments> sums = new LinkedHashMap<>();
        double[] wide = Moments.wideFrame(model.dimension());
        for (List<Stay> stays : set.usable().parallelStream()
                .map(index -> align(set.graph(index), utterances.get(index), scorer))
                .toList()) {
            for (Stay stay : stays) {
                Moments moments = sums.computeIfAbsent(stay.place(), place -> empty());
                for (float[] frame : stay.frames()) {
                    moments.add(Moments.widen(frame, wide), 1);
                }
            }
        }
        sums.forEach((place, moments) -> byState.computeIfAbsent(
                        new State(place.unit(), place.state()), first -> new ArrayList<>())
                .add(new Seen(place.left(), place.right(), place.position(), moments)));
    }

    List<Seen> of(int unit, int state) {
        return byState.getOrDefault(new State(unit, state), List.of());
    }

    Moments total(Stream<Seen> contexts) {
        Moments total = empty();
        contexts.forEachOrdered(seen -> total.add(seen.moments()));
        return total;
    }

    Moments empty() {
        return new Moments(model.dimension(), Step.Covariance.DIAGONAL);
    }

    private boolean followsBoundary(StateGraph.Label entered) {
        return !entered.word().isEmpty() || model.units().get(entered.unit()).isSilent();
    }

    private List<Stay> align(StateGraph graph, float[][] frames, Scorer scorer) {
        List<StateGraph.Label> labels = graph.labels();
        List<Visit> visits = new Decoder(model, scorer, graph, SearchSettings.PLAIN).states(frames);
        List<StateGraph.Label> units = new ArrayList<>(List.of(EDGE));
        visits.stream().filter(Visit::entersUnit).forEach(visit -> units.add(labels.get(visit.state())));
        units.add(EDGE);
        List<Stay> stays = new ArrayList<>();
        int position = 0;
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            position += visit.entersUnit() ? 1 : 0;
            StateGraph.Label label = labels.get(visit.state());
            int end = i + 1 < visits.size() ? visits.get(i + 1).frame() : frames.length;
            stays.add(new Stay(
                    new Place(
                            label.unit(),
                            label.state(),
                            model.contextOf(units.get(position - 1).unit()),
                            model.contextOf(units.get(position + 1).unit()),
                            WordPosition.of(
                                    followsBoundary(units.get(position)), followsBoundary(units.get(position + 1)))),
                    Arrays.copyOfRange(frames, visit.frame(), end)));
        }
        return stays;
    }
}
