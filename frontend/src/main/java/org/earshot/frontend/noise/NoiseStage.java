package org.earshot.frontend.noise;

import edu.cmu.sphinx.util.props.S4Integer;
import edu.cmu.sphinx.util.props.S4String;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A stage that takes some frames of each utterance to be free of speech. The papers use the first few, the lead-in.
 * Trimmed recordings have none and Sphinx4's endpointer keeps only 50 ms, so the quietest frames can serve instead.
 */
@API(status = API.Status.STABLE)
public abstract class NoiseStage extends Stage {
    private enum NoiseSource {
        LEAD_IN,
        QUIETEST
    }

    /** How many frames the noise is measured on; all of them, in a shorter utterance. */
    @S4Integer(
            defaultValue = 15,
            range = {1, 10_000})
    public static final String NOISE_FRAMES = "noiseFrames";

    /** Which frames: {@code lead-in}, or {@code quietest}, which needs the whole utterance. */
    @S4String(
            defaultValue = "lead-in",
            range = {"lead-in", "quietest"})
    public static final String NOISE_FROM = "noiseFrom";

    /** Steady noise keeps its lead-in within a few decibels of its quietest frames. */
    private static final double LOUD_LEAD_IN_DB = 10;

    /** A frame's level in decibels, from any fixed reference. */
    protected abstract double levelDb(double[] frame);

    /** Starts on an utterance whose noise frames are known. The sink then gets every frame, those included. */
    protected abstract FrameSink begin(double[][] noise, FrameSink output);

    @Override
    protected final FrameSink begin(Shape input, FrameSink output) {
        return new NoiseFinder(output);
    }

    /** Holds frames back until the noise is known, and watches for frames much quieter than the lead-in. */
    private final class NoiseFinder implements FrameSink {
        private final int count = integer(NOISE_FRAMES);
        private final boolean fromLeadIn = choice(NOISE_FROM, NoiseSource.class) == NoiseSource.LEAD_IN;
        private final List<double[]> held = new ArrayList<>();
        private final PriorityQueue<Double> lowestLevels = new PriorityQueue<>(Comparator.reverseOrder());
        private final FrameSink output;
        private @Nullable FrameSink method;
        private double noiseDb;

        NoiseFinder(FrameSink output) {
            this.output = output;
        }

        @Override
        public void accept(double[] frame) {
            double level = levelDb(frame);
            if (lowestLevels.size() == count && level < lowestLevels.element()) {
                lowestLevels.remove();
            }
            if (lowestLevels.size() < count) {
                lowestLevels.add(level);
            }
            if (method != null) {
                method.accept(frame);
                return;
            }
            held.add(frame);
            if (fromLeadIn && held.size() == count) {
                method = release();
            }
        }

        @Override
        public void finish() {
            (method != null ? method : release()).finish();
            double quietestDb =
                    lowestLevels.stream().mapToDouble(level -> level).average().orElse(noiseDb);
            if (noiseDb - quietestDb > LOUD_LEAD_IN_DB) {
                warn("the lead-in is much louder than the quietest frames, so it may hold speech; set " + NOISE_FROM
                        + " to quietest, or keep 200 ms before the speech (speechLeader, in Sphinx4's endpointer)");
            }
        }

        private FrameSink release() {
            double[] levels =
                    held.stream().mapToDouble(NoiseStage.this::levelDb).toArray();
            int[] quietest = IntStream.range(0, levels.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(frame -> levels[frame]))
                    .limit(count)
                    .mapToInt(frame -> frame)
                    .toArray();
            noiseDb = Arrays.stream(quietest)
                    .mapToDouble(frame -> levels[frame])
                    .average()
                    .orElse(0);
            FrameSink sink = begin(Arrays.stream(quietest).mapToObj(held::get).toArray(double[][]::new), output);
            held.forEach(sink::accept);
            held.clear();
            return sink;
        }
    }
}
