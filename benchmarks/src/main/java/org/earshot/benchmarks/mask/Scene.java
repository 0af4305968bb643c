package org.earshot.benchmarks.mask;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** One utterance through a random microphone, room and noise. No recorded noise or room has any part in it. */
final class Scene {
    private static final int CHANNELS = Powers.CHANNELS;

    private final List<float[][]> utterances;
    private final float[][] flicker;
    private final RandomGenerator random;
    private final double[][] clean;
    private final int frames;

    Scene(List<float[][]> utterances, float[][] flicker, RandomGenerator random) {
        this.utterances = utterances;
        this.flicker = flicker;
        this.random = random;
        clean = speech();
        frames = clean.length;
    }

    double[][] clean() {
        return clean;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Some lose their start, so that the mask cannot count on a lead-in. */
    private double[][] speech() {
        float[][] whole = utterances.get(random.nextInt(utterances.size()));
        int first = chance(0.25) ? random.nextInt(Math.min(60, whole.length / 2)) : 0;
        int length = Math.min(whole.length - first, random.nextInt(90, 600));
        double[] colour = Powers.colour(8 * random.nextGaussian() - 3, 3, random);
        return Powers.of(length, (t, c) -> whole[first + t][c] * colour[c]);
    }

    double[][] noisy() {
        double[][] heard = clean;
        if (chance(0.4)) {
            heard = added(
                    heard,
                    flickering(Powers.tail(clean, random.nextDouble(0.1, 0.9))),
                    Powers.ofDb(random.nextDouble(-14, 2)));
        }
        if (chance(0.9)) {
            double[][] noise = noise();
            heard = added(
                    heard, noise, Powers.level(clean) / Powers.level(noise) * Powers.ofDb(-random.nextDouble(-7, 24)));
        }
        return heard;
    }

    /** Two sounds meet in random phases, which counts for more in a narrow channel. */
    private double[][] added(double[][] sound, double[][] other, double gain) {
        int start = random.nextInt(flicker.length - 2 * frames);
        return Powers.of(frames, (t, c) -> {
            double second = gain * other[t][c];
            double agreement =
                    Math.max(-0.95, Math.min(0.95, (flicker[start + t][c] - flicker[start + frames + t][c]) * 0.5));
            return sound[t][c] + second + 2 * agreement * Math.sqrt(sound[t][c] * second);
        });
    }

    private double[][] flickering(double[][] envelope) {
        int start = random.nextInt(flicker.length - frames);
        return Powers.of(frames, (t, c) -> envelope[t][c] * flicker[start + t][c]);
    }

    private double[][] noise() {
        double[][] background = chance(0.3) ? babble() : machine();
        if (chance(0.6)) {
            return flickering(background);
        }
        double[][] events = chance(0.5) ? clatter() : babble();
        double gain = Powers.level(background) / Powers.level(events) * Powers.ofDb(random.nextDouble(-15, 0));
        return flickering(Powers.of(frames, (t, c) -> background[t][c] + gain * events[t][c]));
    }

    /** Of any colour, perhaps with tones, and perhaps swelling and fading. */
    private double[][] machine() {
        double[] colour = Powers.colour(random.nextDouble(-35, 25), 4, random);
        double rumbleDb = chance(0.4) ? random.nextDouble(25) : 0;
        Arrays.setAll(
                colour,
                c -> colour[c]
                        * Powers.ofDb(rumbleDb * Math.exp(-c / 3.0) + (chance(0.04) ? random.nextDouble(10) : 0)));
        double depthDb = chance(0.5) ? 0 : random.nextDouble(4);
        double[] low = drift(depthDb);
        double[] high = chance(0.5) ? low : drift(depthDb);
        return Powers.of(frames, (t, c) -> colour[c] * (low[t] + (high[t] - low[t]) * c / CHANNELS));
    }

    private double[] drift(double depthDb) {
        double kept = 1 - Math.pow(10, random.nextDouble(-2.5, -0.8));
        double[] gains = new double[frames];
        double level = random.nextGaussian();
        for (int t = 0; t < frames; t++) {
            level = kept * level + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            gains[t] = Powers.ofDb(depthDb * level);
        }
        return gains;
    }

    /** A crowd in a room. */
    private double[][] babble() {
        int settling = 40;
        double[][] crowd = new double[frames + settling][CHANNELS];
        for (int talkers = random.nextInt(6, 30); talkers > 0; talkers--) {
            float[][] talk = utterances.get(random.nextInt(utterances.size()));
            double loudest = Stream.of(talk)
                    .mapToDouble(frame -> frame[4] + frame[8] + frame[12] + frame[16])
                    .max()
                    .orElseThrow();
            double gain = Powers.ofDb(3 * random.nextGaussian()) / loudest;
            int start = random.nextInt(talk.length);
            for (int t = 0; t < crowd.length; t++) {
                float[] frame = talk[(start + t) % talk.length];
                for (int c = 0; c < CHANNELS; c++) {
                    crowd[t][c] += gain * frame[c];
                }
            }
        }
        double[][] tail = Powers.tail(crowd, random.nextDouble(0.3, 1.2));
        double direct = random.nextDouble(0.6);
        double[] colour = Powers.colour(8 * random.nextGaussian() - 8, 3, random);
        return Powers.of(frames, (t, c) -> colour[c] * (direct * crowd[t + settling][c] + tail[t + settling][c]));
    }

    /** Knocks and clinks that die away. */
    private double[][] clatter() {
        double[][] knocks = Powers.of(frames, (t, c) -> 1e-3);
        for (int count = 1 + random.nextInt(1 + frames / 30); count > 0; count--) {
            double[] colour = Powers.colour(random.nextDouble(-20, 40), 6, random);
            double gain = Powers.ofDb(5 * random.nextGaussian()) / StatUtils.mean(colour);
            double kept = random.nextDouble(0.3, 0.9);
            for (int t = random.nextInt(frames); t < frames && gain * StatUtils.sum(colour) > 1e-4; t++) {
                for (int c = 0; c < CHANNELS; c++) {
                    knocks[t][c] += gain * colour[c];
                }
                gain *= kept;
            }
        }
        return knocks;
    }
}
