package org.earshot.frontend.resynthesis;

import edu.cmu.sphinx.frontend.FrontEnd;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.etsi.AdvancedFrontEnd;
import org.earshot.frontend.stage.Framing;

/**
 * Applies the gains of ETSI's two Wiener filters to audio at its own rate. The filters know nothing above 4 kHz, so
 * higher frequencies get the mean gain from 3 to 4 kHz.
 */
final class EtsiResynthesis implements Resynthesis {
    private static final int BLOCKS_PER_SECOND = 100;
    private static final double HERTZ_PER_GAIN = 62.5;
    private static final int FIRST_OF_TOP_BAND = 48;
    private static final double HANN = 0.5;

    private final String stage;
    private final FeatureExtractor filters;

    private EtsiResynthesis(FrontEndSpec spec, String stage) {
        this.stage = stage;
        filters = new FeatureExtractor(spec.with(stage + "." + AdvancedFrontEnd.OUTPUT, "gains")
                .with(spec.rootName() + "." + FrontEnd.PROP_PIPELINE, stage));
    }

    /** For a front-end that begins with ETSI's. */
    static Optional<Resynthesis> of(FrontEndSpec spec) {
        return spec.pipeline().stream()
                .findFirst()
                .filter(first -> spec.typeOf(first) == AdvancedFrontEnd.class)
                .map(first -> new EtsiResynthesis(spec, first));
    }

    @Override
    public List<String> stages() {
        return List.of(stage);
    }

    @Override
    public Audio apply(Audio noisy, Consumer<String> warnings) {
        int rate = noisy.sampleRate();
        int shift = rate / BLOCKS_PER_SECOND;
        OverlapAdd transform = new OverlapAdd(new Framing(rate, 3 * shift, shift), HANN);
        Audio padded = transform.padded(noisy);
        // The filters hold four blocks back, and silence pushes those out.
        float[][] gains = filters.extract(padded.slice(0, padded.length() + 5 * shift), warnings)
                .frames();
        double[] above = Stream.of(gains)
                .mapToDouble(block -> IntStream.range(FIRST_OF_TOP_BAND, block.length)
                        .mapToDouble(place -> block[place])
                        .average()
                        .orElseThrow())
                .toArray();
        double placesPerBin = rate / HERTZ_PER_GAIN / transform.fftSize();
        return transform.unpadded(transform.apply(padded, (frame, bin, magnitude) -> {
            int middle = (int) ((frame + 1.5) * shift * BLOCKS_PER_SECOND / rate);
            return interpolated(gains[middle], bin * placesPerBin, above[middle]);
        }));
    }

    private static double interpolated(float[] gains, double place, double beyond) {
        int below = Math.min((int) place, gains.length - 2);
        return place > gains.length - 1 ? beyond : gains[below] + (place - below) * (gains[below + 1] - gains[below]);
    }
}
