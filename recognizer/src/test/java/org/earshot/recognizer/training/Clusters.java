package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recognizer.Toys;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.hmm.Unit;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Splicing;

/** Frames from well-separated Gaussians, with a model that has one state of silence and then those of speech. */
record Clusters(List<Gaussian> gaussians, float[][] frames, int[] sources) {
    static final int DIMENSION = 4;
    /** A mixing of the values, with an offset. */
    static final Affine DISTORTION = Affine.of(new double[][] {
        {1.1, 0.2, 0, -0.1, 0.5}, {-0.1, 0.9, 0.15, 0, -0.3}, {0, 0.1, 1.2, 0.2, 0}, {0.15, 0, -0.1, 0.8, 0.4}
    });

    static Clusters draw(int length) {
        Random random = new Random(1);
        List<Gaussian> gaussians = Stream.<Gaussian>generate(() -> new Gaussian.Diagonal(
                        random.doubles(DIMENSION, -15, 15).toArray(),
                        random.doubles(DIMENSION, 0.1, 2).toArray()))
                .limit(8)
                .toList();
        int[] sources =
                IntStream.range(0, length).map(t -> t % gaussians.size()).toArray();
        float[][] frames = Toys.frames(random, length, DIMENSION);
        for (int t = 0; t < length; t++) {
            Gaussian source = gaussians.get(sources[t]);
            for (int d = 0; d < DIMENSION; d++) {
                frames[t][d] = (float) (source.mean()[d] + Math.sqrt(source.variance(d)) * frames[t][d]);
            }
        }
        return new Clusters(gaussians, frames, sources);
    }

    float[][] distorted() {
        return new FeatureTransform(Splicing.NONE, DISTORTION).apply(frames);
    }

    /** The Gaussians, moved as the frames are. Their covariances stay diagonal. */
    Clusters withDistortedMeans() {
        return new Clusters(
                gaussians.stream()
                        .map(gaussian -> gaussian.withMean(DISTORTION.apply(gaussian.mean())))
                        .toList(),
                frames,
                sources);
    }

    /** With a state for each Gaussian. */
    AcousticModel model() {
        return modelOf(gaussians.stream().map(Mixture::of).toList());
    }

    int[] alignment() {
        return Arrays.stream(sources).map(source -> source + 1).toArray();
    }

    static AcousticModel modelOf(List<Mixture> speech) {
        return new AcousticModel(
                List.of(Unit.silence(1, 0), Unit.chain("word", speech.size(), 1)),
                Stream.concat(Stream.of(speech.get(0)), speech.stream()).toList());
    }
}
