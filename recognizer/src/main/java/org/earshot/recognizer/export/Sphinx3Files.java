package org.earshot.recognizer.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.hmm.Unit;

/**
 * An acoustic model in Sphinx3's files. There all units have as many states, and all states as many Gaussians, so
 * units are padded with states that cannot be reached, and mixtures with copies that share a Gaussian's weight.
 */
final class Sphinx3Files {
    private static final int BYTE_ORDER_MARK = 0x11223344;

    /** Sphinx3 lists every triphone, so the file grows with the cube of this. */
    private static final int MOST_CONTEXT_UNITS = 100;

    private final AcousticModel model;
    private final int length;
    private final int gaussians;
    private final boolean hasContexts;
    private final boolean wholeWords;

    /** The density of each senone. Sphinx3 wants those of the units without context first, and apart. */
    private final List<Integer> senones = new ArrayList<>();

    Sphinx3Files(AcousticModel model, boolean wholeWords) {
        this.model = model;
        this.wholeWords = wholeWords;
        length = model.units().stream().mapToInt(Unit::length).max().orElseThrow();
        gaussians = model.densities().stream().mapToInt(Mixture::size).max().orElseThrow();
        hasContexts = !model.questions().isEmpty();
        if (hasContexts && model.units().size() > MOST_CONTEXT_UNITS) {
            throw Sphinx4Export.refusal("it would list every context of "
                    + model.units().size() + " units; the limit is " + MOST_CONTEXT_UNITS);
        }
        model.units().forEach(unit -> senones.addAll(unit.densities(AcousticModel.SILENCE, AcousticModel.SILENCE)));
        IntStream.range(0, hasContexts ? model.densities().size() : 0).forEach(senones::add);
    }

    static String nameOf(String unit) {
        return switch (unit) {
            case Unit.SILENCE -> "SIL";
            case Unit.PAUSE -> "+PAUSE+";
            case "SIL", "-" -> unit + "_";
            default -> unit.replace("#", "_hash_");
        };
    }

    Map<String, byte[]> all() {
        int[] densityShape = {senones.size(), 1, gaussians, model.dimension()};
        return Map.of(
                "mdef", definition().getBytes(UTF_8),
                "feat.params", "-model cont\n".getBytes(UTF_8),
                "means",
                        binary(
                                densityShape,
                                eachGaussian((mixture, m) ->
                                        mixture.components().get(m).mean())),
                "variances",
                        binary(
                                densityShape,
                                eachGaussian((mixture, m) -> ((Gaussian.Diagonal)
                                                mixture.components().get(m))
                                        .variances())),
                "mixture_weights",
                        binary(Arrays.copyOf(densityShape, 3), eachGaussian((mixture, m) -> new double[] {
                            mixture.weights()[m] / Math.ceil((gaussians - m) / (double) mixture.size())
                        })),
                "transition_matrices",
                        binary(
                                new int[] {model.units().size(), length, length + 1},
                                model.units().stream().flatMap(this::paddedRows)));
    }

    private Stream<double[]> eachGaussian(BiFunction<Mixture, Integer, double[]> values) {
        return senones.stream()
                .map(model.densities()::get)
                .flatMap(mixture ->
                        IntStream.range(0, gaussians).mapToObj(m -> values.apply(mixture, m % mixture.size())));
    }

    private Stream<double[]> paddedRows(Unit unit) {
        return IntStream.range(0, length).mapToObj(from -> {
            double[] row = new double[length + 1];
            if (from < unit.length()) {
                System.arraycopy(unit.transitions()[from], 0, row, 0, unit.length());
            }
            row[length] = from < unit.length() ? unit.transitions()[from][unit.length()] : 1;
            return row;
        });
    }

    private static byte[] binary(int[] shape, Stream<double[]> rows) {
        double[] values = rows.flatMapToDouble(Arrays::stream).toArray();
        byte[] header = "s3\nversion 1.0\nendhdr\n".getBytes(UTF_8);
        ByteBuffer file = ByteBuffer.allocate(header.length + 4 * (shape.length + 2 + values.length));
        file.put(header).putInt(BYTE_ORDER_MARK);
        Arrays.stream(shape).forEach(file::putInt);
        file.putInt(values.length);
        Arrays.stream(values).forEach(value -> file.putFloat((float) value));
        return file.array();
    }

    /** Whole words are marked as fillers, or Sphinx4 would expand them for every neighbour. */
    private String definition() {
        List<Unit> units = model.units();
        List<String> lines = new ArrayList<>();
        int plain = 0;
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            String attribute = unit.isSilent() || (wholeWords && !hasContexts) ? "filler" : "n/a";
            lines.add(line(
                    index,
                    "- - - " + attribute,
                    IntStream.range(plain, plain + unit.length()).boxed().toList(),
                    0));
            plain += unit.length();
        }
        int[] contexts = IntStream.range(0, hasContexts ? units.size() : 0)
                .filter(unit -> model.contextOf(unit) == unit)
                .toArray();
        for (int index : Arrays.stream(contexts)
                .filter(unit -> unit != AcousticModel.SILENCE)
                .toArray()) {
            for (int left : contexts) {
                for (int right : contexts) {
                    String context = nameOf(units.get(left).name()) + " "
                            + nameOf(units.get(right).name()) + " i n/a";
                    lines.add(line(index, context, units.get(index).densities(left, right), plain));
                }
            }
        }
        return String.join(
                "\n",
                "0.3",
                units.size() + " n_base",
                (lines.size() - units.size()) + " n_tri",
                lines.size() * (length + 1) + " n_state_map",
                senones.size() + " n_tied_state",
                plain + " n_tied_ci_state",
                units.size() + " n_tied_tmat",
                String.join("\n", lines) + "\n");
    }

    private String line(int unit, String context, List<Integer> states, int offset) {
        return IntStream.range(0, length)
                .mapToObj(state -> Integer.toString(offset + states.get(Math.min(state, states.size() - 1))))
                .collect(Collectors.joining(
                        " ", nameOf(model.units().get(unit).name()) + " " + context + " " + unit + " ", " N"));
    }
}
