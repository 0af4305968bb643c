package org.earshot.recognizer.search;

import org.earshot.recognizer.kernel.FrameScores;
import org.earshot.recognizer.neural.NeuralNetwork;

/** A network's scaled posteriors in place of likelihoods, computed a block of frames at a time. */
final class NetworkScores implements FrameScores {
    private static final int BLOCK = 128;

    private final NeuralNetwork network;
    private float[][] frames = new float[0][];
    private float[] block = new float[0];
    private int blockStart = -1;
    private int rowStart;

    NetworkScores(NeuralNetwork network) {
        this.network = network;
    }

    @Override
    public void load(float[][] utterance) {
        frames = utterance;
        blockStart = -1;
    }

    @Override
    public void moveTo(int frame) {
        int row = frame % BLOCK;
        if (frame - row != blockStart) {
            blockStart = frame - row;
            block = network.scaledLogLikelihoods(frames, blockStart, Math.min(frames.length, blockStart + BLOCK))
                    .values();
        }
        rowStart = row * network.logPriors().length;
    }

    @Override
    public double addTo(double[] scores, int[] densities, int low, int high, double best) {
        double top = best;
        for (int i = low; i <= high; i++) {
            scores[i] += block[rowStart + densities[i]];
            top = scores[i] > top ? scores[i] : top;
        }
        return top;
    }
}
