package org.earshot.frontend.etsi;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.frontend.spectrum.FilterBank;

/** Turns a Wiener filter's gains into a short symmetric impulse response, by way of 25 mel bands. */
final class WarpedResponse {
    static final int REACH = 8;

    private static final int[] CENTRES = {
        0, 1, 2, 3, 4, 5, 7, 8, 10, 12, 14, 16, 18, 20, 23, 26, 29, 32, 36, 39, 44, 48, 53, 58, 64
    };
    private static final int LAST = CENTRES.length - 1;
    private static final FilterBank BANDS = new FilterBank(CENTRES.length, WienerFilter.BINS, WarpedResponse::triangle);
    private static final double[] AREAS =
            BANDS.apply(DoubleStream.generate(() -> 1).limit(WienerFilter.BINS).toArray());
    private static final double[][] BASIS = basis();

    private WarpedResponse() {}

    /** Taps 0 to 8 of the response. */
    static double[] taps(double[] gains, double strength) {
        double[] bands = BANDS.apply(gains);
        for (int band = 0; band <= LAST; band++) {
            bands[band] = 1 - strength + strength * bands[band] / AREAS[band];
        }
        double[] taps = new double[REACH + 1];
        for (int i = 0; i <= REACH; i++) {
            double[] basis = BASIS[i];
            double tap = 0;
            for (int band = 0; band <= LAST; band++) {
                tap += bands[band] * basis[band];
            }
            taps[i] = tap;
        }
        return taps;
    }

    /** The gain of a response at a frequency in cycles a sample. */
    static double gainAt(double frequency, double[] taps) {
        double gain = taps[0];
        for (int i = 1; i <= REACH; i++) {
            gain += 2 * taps[i] * Math.cos(2 * Math.PI * i * frequency);
        }
        return gain;
    }

    private static double triangle(int band, int bin) {
        int offset = bin - CENTRES[band];
        int neighbour = band + Integer.signum(offset);
        if (offset == 0 || neighbour < 0 || neighbour > LAST) {
            return offset == 0 ? 1 : 0;
        }
        return 1 - (double) offset / (CENTRES[neighbour] - CENTRES[band]);
    }

    /** A windowed inverse cosine transform at the bands' centroids, which are in cycles a sample. */
    private static double[][] basis() {
        double[] bins = IntStream.range(0, WienerFilter.BINS)
                .mapToDouble(j -> j / 128.0)
                .toArray();
        double[] centroids = MathArrays.ebeDivide(BANDS.apply(bins), AREAS);
        centroids[0] = 0;
        centroids[LAST] = 0.5;
        double[][] basis = new double[REACH + 1][LAST + 1];
        for (int band = 0; band <= LAST; band++) {
            double width = centroids[Math.min(LAST, band + 1)] - centroids[Math.max(0, band - 1)];
            for (int i = 0; i <= REACH; i++) {
                double window = 0.5 + 0.5 * Math.cos(2 * Math.PI * i / (2 * REACH + 1));
                basis[i][band] = window * width * Math.cos(2 * Math.PI * i * centroids[band]);
            }
        }
        return basis;
    }
}
