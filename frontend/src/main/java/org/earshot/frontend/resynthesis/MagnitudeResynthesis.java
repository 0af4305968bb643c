package org.earshot.frontend.resynthesis;

import edu.cmu.sphinx.frontend.FrontEnd;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.enhancement.MmseEnhancement;
import org.earshot.frontend.enhancement.Smoothing;
import org.earshot.frontend.feature.Features;
import org.earshot.frontend.mask.LearnedMask;
import org.earshot.frontend.spectrum.Framer;
import org.earshot.frontend.spectrum.HammingWindow;
import org.earshot.frontend.spectrum.PreEmphasis;
import org.earshot.frontend.spectrum.Spectrum;
import org.earshot.frontend.stage.FrontEndException;

/**
 * Gives the noisy phases the magnitudes that a front-end would have passed to its filter bank. Pre-emphasis is applied
 * to the whole signal and undone at the end, so a recogniser that emphasises again sees those magnitudes.
 */
final class MagnitudeResynthesis implements Resynthesis {
    private static final List<Class<?>> ANALYSIS =
            List.of(Framer.class, PreEmphasis.class, HammingWindow.class, Spectrum.class);

    private final List<String> stages;
    private final FeatureExtractor magnitudes;
    private final Framer framer = new Framer();
    private final double emphasis;
    private final double windowAlpha;

    private MagnitudeResynthesis(FrontEndSpec spec, Map<Class<?>, String> analysis, List<String> stages) {
        this.stages = stages;
        String frames = Objects.requireNonNull(analysis.get(Framer.class));
        Stream.of(Framer.FRAME_LENGTH_MS, Framer.FRAME_SHIFT_MS, Framer.ROUNDING)
                .forEach(property -> framer.set(property, spec.value(frames, property)));
        Optional<String> emphasiser = Optional.ofNullable(analysis.get(PreEmphasis.class));
        emphasis = Double.parseDouble(
                emphasiser.map(stage -> spec.value(stage, PreEmphasis.FACTOR)).orElse("0"));
        if (emphasis == 1) {
            throw new FrontEndException("a pre-emphasis of 1 cannot be undone");
        }
        windowAlpha = Double.parseDouble(Optional.ofNullable(analysis.get(HammingWindow.class))
                .map(stage -> spec.value(stage, HammingWindow.ALPHA))
                .orElse("0"));
        magnitudes = new FeatureExtractor(spec.with(
                spec.rootName() + "." + FrontEnd.PROP_PIPELINE,
                stages.stream()
                        .filter(stage -> spec.typeOf(stage) != PreEmphasis.class)
                        .collect(Collectors.joining(","))));
    }

    /** For a front-end in which enhancing stages, or a user's own, come straight after a spectrum of magnitudes. */
    static Optional<Resynthesis> of(FrontEndSpec spec) {
        Deque<String> pipeline = new ArrayDeque<>(spec.pipeline());
        Map<Class<?>, String> analysis = new LinkedHashMap<>();
        for (Class<?> type : ANALYSIS) {
            if (!pipeline.isEmpty() && spec.typeOf(pipeline.element()) == type) {
                analysis.put(type, pipeline.remove());
            }
        }
        List<String> enhancing = pipeline.stream()
                .takeWhile(stage -> enhances(spec.typeOf(stage), spec))
                .toList();
        String spectrum = analysis.get(Spectrum.class);
        if (enhancing.isEmpty() || spectrum == null || !analysis.containsKey(Framer.class)) {
            return Optional.empty();
        }
        if (Boolean.parseBoolean(spec.value(spectrum, Spectrum.POWER))) {
            throw new FrontEndException("its spectrum holds powers, and only magnitudes are turned back into sound");
        }
        return Optional.of(new MagnitudeResynthesis(
                spec,
                analysis,
                Stream.concat(analysis.values().stream(), enhancing.stream()).toList()));
    }

    private static boolean enhances(Class<?> type, FrontEndSpec spec) {
        return type == MmseEnhancement.class
                || type == Smoothing.class
                || type == LearnedMask.class
                || spec.plugIns().contains(type);
    }

    @Override
    public List<String> stages() {
        return stages;
    }

    @Override
    public Audio apply(Audio noisy, Consumer<String> warnings) {
        OverlapAdd transform = new OverlapAdd(framer.framingAt(noisy.sampleRate()), windowAlpha);
        Audio padded = transform.padded(noisy);
        float[] x = padded.samples();
        for (int n = x.length - 1; n > 0; n--) {
            x[n] = (float) (x[n] - emphasis * x[n - 1]);
        }
        x[0] *= (float) (1 - emphasis);
        Features clean = magnitudes.extract(padded, warnings);
        if (clean.length() != transform.frameCount(padded) || clean.size() != transform.fftSize() / 2 + 1) {
            throw new FrontEndException("its stages " + stages + " do not give a magnitude for each bin of each frame");
        }
        Audio enhanced = transform.unpadded(transform.apply(
                padded, (frame, bin, magnitude) -> magnitude > 0 ? clean.frames()[frame][bin] / magnitude : 0));
        float[] y = enhanced.samples();
        // In the mirrored signal, the second sample also comes before the first.
        double previous = noisy.samples()[Math.min(1, y.length - 1)];
        for (int n = 0; n < y.length; n++) {
            previous = y[n] + emphasis * previous;
            y[n] = (float) previous;
        }
        return enhanced;
    }
}
