package org.earshot.frontend.cepstrum;

import java.util.stream.IntStream;

/** HTK's sinusoidal lifter. */
final class Liftering {
    private Liftering() {}

    /** {@code 1 + (L/2)·sin(πi/L)} for cepstrum i; a length L of 0 leaves the cepstra as they are. */
    static double weight(int index, int length) {
        return length == 0 ? 1 : 1 + length / 2.0 * Math.sin(Math.PI * index / length);
    }

    /** The weights of some cepstra, from c1. */
    static double[] weights(int cepstra, int length) {
        return IntStream.rangeClosed(1, cepstra)
                .mapToDouble(index -> weight(index, length))
                .toArray();
    }
}
