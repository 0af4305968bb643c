package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.recognizer.Toys;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.hmm.Unit;

/** Every path of a small model, listed from the units themselves with no use of a compiled graph. */
final class BruteForce {
    record Walk(List<String> words, List<Integer> densities, List<Integer> transitions, double logProbability) {}

    private final AcousticModel model;
    private final Lexicon lexicon;
    private final double[] probabilities;
    private final double[][] emissions;
    private final List<Walk> walks = new ArrayList<>();

    BruteForce(AcousticModel model, Lexicon lexicon, float[][] frames) {
        this.model = model;
        this.lexicon = lexicon;
        probabilities = model.transitionProbabilities();
        emissions = Arrays.stream(frames)
                .map(frame -> model.densities().stream()
                        .mapToDouble(mixture -> Toys.logLikelihood(mixture, frame))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The paths for any of these sentences, with optional silences and pauses. */
    List<Walk> walks(List<List<String>> sentences) {
        for (List<String> words : sentences) {
            spell(words, 0, List.of(), List.of());
            spell(words, 0, List.of(AcousticModel.SILENCE), List.of());
        }
        return walks;
    }

    private void spell(List<String> words, int next, List<Integer> units, List<Integer> transitions) {
        int fewestFrames = units.stream()
                .mapToInt(unit -> Math.min(2, model.units().get(unit).length()))
                .sum();
        if (fewestFrames + 2 * (words.size() - next) > emissions.length) {
            return;
        }
        if (next == words.size()) {
            for (List<Integer> all : List.of(units, plus(units, AcousticModel.SILENCE))) {
                walk(new Walk(words, List.of(), transitions, 0), all, 0, 0);
            }
            return;
        }
        int pause = model.indexOf(Unit.PAUSE);
        for (List<String> variant : lexicon.of(words.get(next))) {
            List<Integer> longer = Stream.concat(
                            units.stream(), variant.stream().map(model::indexOf))
                    .toList();
            spell(words, next + 1, longer, plus(transitions, model.transitionId(pause, 1, 1)));
            spell(words, next + 1, plus(longer, pause), plus(transitions, model.transitionId(pause, 1, 0)));
        }
    }

    private void walk(Walk so, List<Integer> units, int position, int state) {
        int frame = so.densities().size();
        if (position == units.size() || frame == emissions.length) {
            if (position == units.size() && frame == emissions.length) {
                double moves = so.transitions().stream()
                        .mapToDouble(id -> Math.log(probabilities[id]))
                        .sum();
                walks.add(new Walk(so.words(), so.densities(), so.transitions(), so.logProbability() + moves));
            }
            return;
        }
        Unit unit = model.units().get(units.get(position));
        int left = position == 0 ? 0 : model.contextOf(units.get(position - 1));
        int right = position == units.size() - 1 ? 0 : model.contextOf(units.get(position + 1));
        int density = unit.states().get(state).density(left, right);
        for (int to = 0; to <= unit.length(); to++) {
            if (unit.transitions()[state][to] > 0) {
                Walk longer = new Walk(
                        so.words(),
                        plus(so.densities(), density),
                        plus(so.transitions(), model.transitionId(units.get(position), state, to)),
                        so.logProbability() + emissions[frame][density]);
                walk(longer, units, to == unit.length() ? position + 1 : position, to % unit.length());
            }
        }
    }

    private static List<Integer> plus(List<Integer> list, int item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
