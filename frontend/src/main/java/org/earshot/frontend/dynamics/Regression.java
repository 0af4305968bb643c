package org.earshot.frontend.dynamics;

import java.util.Arrays;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Window;

/** HTK's time derivative: {@code Δx(t) = Σ θ·(x(t+θ) − x(t−θ)) / (2 Σ θ²)}, for θ from 1 to the reach. */
final class Regression {
    private Regression() {}

    /** A sink that appends to frames of {@code size} values their Δ, then the Δ of that, up to the order. */
    static FrameSink appending(int order, int reach, int size, FrameSink output) {
        FrameSink sink = output;
        for (int i = 0; i < order; i++) {
            sink = FrameSink.window(reach, reach, window -> appendSlopeOfLast(size, reach, window), sink);
        }
        return sink;
    }

    private static double[] appendSlopeOfLast(int size, int reach, Window window) {
        int length = window.at(0).length;
        double[] extended = Arrays.copyOf(window.at(0), length + size);
        double divisor = reach * (reach + 1.0) * (2 * reach + 1) / 3;
        // Two distances a pass, since setting up so short a loop costs as much as running it.
        for (int theta = 1; theta <= reach; theta += 2) {
            int further = Math.min(reach, theta + 1);
            double[] later = window.at(theta);
            double[] earlier = window.at(-theta);
            double[] latest = window.at(further);
            double[] earliest = window.at(-further);
            double weight = theta / divisor;
            double furtherWeight = further == theta ? 0 : further / divisor;
            for (int i = length - size; i < length; i++) {
                extended[i + size] += weight * (later[i] - earlier[i]) + furtherWeight * (latest[i] - earliest[i]);
            }
        }
        return extended;
    }
}
