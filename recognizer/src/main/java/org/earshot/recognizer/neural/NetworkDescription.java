package org.earshot.recognizer.neural;

import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.transform.Splicing;

/**
 * The shape of a network and how to train it.
 *
 * @param splice the frames that it sees on each side
 * @param layers the hidden ones
 * @param width the units in each hidden layer
 * @param epochs the most passes over the data; it stops sooner if held-out speech stops improving
 * @param dropout the share of hidden units that each training frame goes without
 * @param seed of the first weights, the order of frames and the dropout
 */
@API(status = API.Status.STABLE)
public record NetworkDescription(
        int splice, int layers, int width, int epochs, double learningRate, double dropout, long seed) {
    /** The network of the preset {@code neural}. */
    public static final NetworkDescription USUAL = new NetworkDescription(5, 3, 256, 6, 0.002, 0.1, 1);

    public static final int MAX_LAYERS = 8;
    public static final int MAX_WIDTH = 1024;

    public NetworkDescription {
        if (splice < 0 || splice > Splicing.MAX_REACH) {
            throw new InputException("a network sees 0 to " + Splicing.MAX_REACH + " frames on each side");
        }
        if (layers < 1 || layers > MAX_LAYERS || width < 1 || width > MAX_WIDTH) {
            throw new InputException(
                    "a network has 1 to " + MAX_LAYERS + " hidden layers of 1 to " + MAX_WIDTH + " units");
        }
        if (epochs < 1 || !(learningRate > 0 && learningRate <= 1) || !(dropout >= 0 && dropout < 1)) {
            throw new InputException(
                    "a network needs an epoch, a learningRate above 0 and at most 1, and a dropout from 0 to below 1");
        }
    }

    public NetworkDescription withSeed(long newSeed) {
        return new NetworkDescription(splice, layers, width, epochs, learningRate, dropout, newSeed);
    }
}
