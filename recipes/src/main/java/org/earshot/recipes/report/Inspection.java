package org.earshot.recipes.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apiguardian.api.API;
import org.earshot.eval.plot.Plots;
import org.earshot.eval.plot.Series;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.feature.Features;

/** A page that shows what noise does to a recording: its log mel picture, and each front-end's energy tracks. */
@API(status = API.Status.INTERNAL)
public final class Inspection {
    /** More frames than this make a page too large to open, and too dense to read. */
    public static final int MAX_SECONDS = 60;

    private static final List<String> TRACKS = List.of("energy", "delta", "acceleration");
    private static final double PICTURE_RANGE = 9;
    private static final double LEAST_CORRELATION = 0.75;

    private final Map<String, Audio> recordings;
    private final Consumer<String> warnings;
    private final Page page = new Page("Inspection");
    private final double seconds;

    private Inspection(Map<String, Audio> recordings, Consumer<String> warnings) {
        this.recordings = recordings;
        this.warnings = warnings;
        seconds = recordings.values().stream().mapToDouble(Audio::seconds).max().orElseThrow();
    }

    /**
     * Writes the page.
     *
     * @param recordings by label, the clean one first, at one sample rate
     */
    public static String write(Map<String, Audio> recordings, List<FrontEndSpec> frontEnds, Consumer<String> warnings) {
        Inspection inspection = new Inspection(recordings, warnings);
        inspection.pictures();
        frontEnds.forEach(inspection::tracks);
        return inspection.page.finish();
    }

    private void pictures() {
        FeatureExtractor logMel = new FeatureExtractor(
                FrontEndSpec.named("mfcc-static").with("cepstra.pipeline", "emphasis,window,spectrum,mel,log"));
        Map<String, Features> all = new LinkedHashMap<>();
        recordings.forEach((label, audio) -> all.put(label, logMel.extract(audio)));
        double top = all.values().stream()
                .flatMap(features -> Arrays.stream(features.frames()))
                .flatMapToDouble(frame -> IntStream.range(0, frame.length).mapToDouble(i -> frame[i]))
                .max()
                .orElse(0);
        page.element("h2", "Log mel outputs");
        page.element(
                "p class=\"note\"",
                "Time runs to the right, as in the tracks below, and frequency"
                        + " upwards. Darker is louder, on one scale.");
        all.forEach((label, features) -> page.element("p class=\"label\"", label)
                .within(
                        "div class=\"scroll\"",
                        () -> page.image(
                                "picture", "image/png", picture(features, top), "Log mel outputs of " + label)));
    }

    private byte[] picture(Features features, double top) {
        int width = Math.max(features.length(), (int) (seconds / features.shiftSeconds()));
        BufferedImage image = new BufferedImage(width, features.size(), BufferedImage.TYPE_INT_ARGB);
        for (int t = 0; t < features.length(); t++) {
            for (int channel = 0; channel < features.size(); channel++) {
                int grey = (int) (255 * Math.min(1, (top - features.frames()[t][channel]) / PICTURE_RANGE));
                image.setRGB(t, features.size() - 1 - channel, 0xFF000000 | 0x010101 * grey);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private void tracks(FrontEndSpec frontEnd) {
        FeatureExtractor extractor = new FeatureExtractor(frontEnd);
        Map<String, Features> all = new LinkedHashMap<>();
        recordings.forEach((label, audio) ->
                all.put(label, extractor.extract(audio, warning -> warnings.accept(label + ": " + warning))));
        List<Integer> columns =
                energyColumns(extractor, recordings.values().iterator().next().sampleRate());
        page.element("h2", frontEnd.name());
        page.element("p class=\"note\"", all.size() > 1 ? "Blue is clean and orange is noisy." : "");
        List<Integer> shown = columns.isEmpty() ? List.of(0) : columns;
        for (int i = 0; i < shown.size(); i++) {
            int column = shown.get(i);
            String track = columns.isEmpty() ? "first value" : TRACKS.get(i);
            List<Series> curves = all.entrySet().stream()
                    .map(entry -> new Series(
                            entry.getKey(),
                            IntStream.range(0, entry.getValue().length())
                                    .mapToDouble(t -> t * entry.getValue().shiftSeconds())
                                    .toArray(),
                            column(entry.getValue(), column)))
                    .toList();
            String caption = columns.isEmpty()
                    ? "This front-end has no value that follows the energy."
                    : "The " + track + ": value " + (column + 1) + " of each frame.";
            Figure.draw(track, caption, () -> Plots.tracks(track, seconds, curves), warnings)
                    .ifPresent(page::figure);
        }
    }

    /**
     * Finds a front-end's energy, delta and acceleration, as far as it has them, by trial: they are the values that
     * follow those of {@code mfcc} when noise swells and fades. So a user's own chain needs no labels.
     */
    static List<Integer> energyColumns(FeatureExtractor extractor, int sampleRate) {
        Random random = new Random(0);
        float[] samples = new float[4 * sampleRate];
        for (int n = 0; n < samples.length; n++) {
            double swell = Math.max(0, -Math.sin(2 * Math.PI * n / sampleRate / 0.5));
            samples[n] = (float) (20 * Math.exp(5 * swell) * random.nextGaussian());
        }
        Audio probe = new Audio(samples, sampleRate);
        Features own = extractor.extract(probe);
        Features known = new FeatureExtractor(FrontEndSpec.named("mfcc")).extract(probe);
        List<Integer> columns = new ArrayList<>();
        for (int order = 0; order < TRACKS.size() && columns.size() == order; order++) {
            double[] track = column(known, 13 * order + 12);
            double[] expected = new double[own.length()];
            Arrays.setAll(
                    expected,
                    t -> track[
                            Math.min(track.length - 1, (int)
                                    Math.round(t * own.shiftSeconds() / known.shiftSeconds()))]);
            ToDoubleFunction<Integer> correlation =
                    column -> new PearsonsCorrelation().correlation(expected, column(own, column));
            IntStream.range(0, own.size())
                    .boxed()
                    .filter(column ->
                            !columns.contains(column) && correlation.applyAsDouble(column) > LEAST_CORRELATION)
                    .max(Comparator.comparingDouble(correlation))
                    .ifPresent(columns::add);
        }
        return columns;
    }

    private static double[] column(Features features, int index) {
        return Arrays.stream(features.frames())
                .mapToDouble(frame -> frame[index])
                .toArray();
    }
}
