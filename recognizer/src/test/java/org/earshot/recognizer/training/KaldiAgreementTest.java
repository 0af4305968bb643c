package org.earshot.recognizer.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.transform.Affine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kaldi's programs estimate the same transforms from the same frames and Gaussians. */
class KaldiAgreementTest {
    private final Clusters speech = Clusters.draw(4000);
    private final float[][] frames = speech.distorted();
    private final int[] oneState = IntStream.range(0, frames.length).map(t -> 1).toArray();

    @TempDir
    Path folder;

    @BeforeEach
    void needsKaldi() throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "copy-feats"))),
                "copy-feats is not installed");
        Files.writeString(
                folder.resolve("frames"),
                Arrays.stream(frames).map(KaldiAgreementTest::row).collect(Collectors.joining("\n", "u [\n", " ]\n")));
    }

    private static String row(float[] values) {
        return Arrays.toString(values).replaceAll("[\\[\\],]", "");
    }

    /** Writes the Gaussians as Kaldi's mixture, and returns a model with that mixture in its one state of speech. */
    private AcousticModel mixture(List<Gaussian> gaussians) throws IOException {
        Function<ToDoubleBiFunction<Gaussian, Integer>, String> matrix = cell -> gaussians.stream()
                .map(gaussian -> IntStream.range(0, Clusters.DIMENSION)
                        .mapToObj(d -> " " + cell.applyAsDouble(gaussian, d))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", " [\n", " ]\n"));
        Files.writeString(
                folder.resolve("gmm"),
                "<DiagGMM>\n<WEIGHTS> [" + " 0.125".repeat(8) + " ]\n<MEANS_INVVARS>"
                        + matrix.apply((gaussian, d) -> gaussian.mean()[d] / gaussian.variance(d)) + "<INV_VARS>"
                        + matrix.apply((gaussian, d) -> 1 / gaussian.variance(d)) + "</DiagGMM>\n");
        double[] weights = new double[8];
        Arrays.fill(weights, 0.125);
        return Clusters.modelOf(List.of(new Mixture(weights, gaussians)));
    }

    /** Runs commands, and reads the matrix that they leave in the file "out". */
    private double[][] kaldi(String... commands) throws Exception {
        for (String command : commands) {
            Process process = new ProcessBuilder(command.split(" "))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String log = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(log).isZero();
        }
        return Files.readString(folder.resolve("out"))
                .replaceAll("(?s).*\\[|\\].*", "")
                .strip()
                .lines()
                .map(line -> Stream.of(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The weights of an output, and its offset if the row has room for it. */
    private static double[] output(Affine map, int output, int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> i < map.inputs() ? map.weights().get(i, output) : map.offsets()[output])
                .toArray();
    }

    private static void assertAgree(Affine ours, double[][] theirs, double tolerance) {
        assertThat(theirs.length).isEqualTo(ours.outputs());
        for (int row = 0; row < theirs.length; row++) {
            assertThat(output(ours, row, theirs[row].length)).containsExactly(theirs[row], within(tolerance));
        }
    }

    @Test
    void onFmllr() throws Exception {
        Affine ours = new Fmllr(mixture(speech.gaussians()), 0)
                .estimate(List.of(new Fmllr.Aligned(frames, frames, oneState)))
                .orElseThrow();

        assertAgree(ours, kaldi("gmm-global-est-fmllr gmm ark:frames ark,t:out"), 0.002);
    }

    @Test
    void onMllt() throws Exception {
        Affine ours = Mllt.estimate(
                        mixture(speech.withDistortedMeans().gaussians()), List.<float[][]>of(frames), List.of(oneState))
                .orElseThrow();

        assertAgree(
                ours,
                kaldi("gmm-acc-mllt-global --rand-prune=0 gmm ark:frames sums", "est-mllt --binary=false out sums"),
                0.005);
    }

    @Test
    void onLdaButForTheSignOfEachDirection() throws Exception {
        Files.write(
                folder.resolve("vectors"),
                IntStream.range(0, frames.length)
                        .mapToObj(t -> "u" + t + " [ " + row(frames[t]) + " ]")
                        .toList());
        Files.write(
                folder.resolve("classes"),
                IntStream.range(0, frames.length)
                        .mapToObj(t -> "u" + t + " c" + speech.sources()[t])
                        .toList());
        Affine ours = Lda.estimate(
                        new LdaShape(0, 3), speech.model(), List.<float[][]>of(frames), List.of(speech.alignment()))
                .map();

        double[][] theirs = kaldi("ivector-compute-lda --binary=false --dim=3 ark:vectors ark:classes out");

        for (int row = 0; row < theirs.length; row++) {
            MathArrays.scaleInPlace(Math.signum(theirs[row][0] * ours.weights().get(0, row)), theirs[row]);
        }
        assertAgree(ours, theirs, 0.005);
    }
}
