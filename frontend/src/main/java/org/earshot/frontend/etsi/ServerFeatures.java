package org.earshot.frontend.etsi;

import java.util.Arrays;
import java.util.function.Function;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Window;
import org.earshot.frontend.stage.WindowStage;

/**
 * The 39 values that a recogniser takes from the {@link AdvancedFrontEnd}'s 14. c0 and ln E merge into
 * {@code 0.6·c0/23 + 0.4·ln E}; velocity and acceleration span nine frames, with the weights {@code l/4} and
 * {@code (3l² − 20)/28}. This part has not been checked against the standard's text or its reference program.
 */
public final class ServerFeatures extends WindowStage {
    private static final int REACH = 4;
    private static final int STATICS = Cepstrum.VALUES - 1;

    @Override
    protected int reach() {
        return REACH;
    }

    @Override
    protected Function<Window, double[]> prepare(Shape input) {
        if (input.size() != Cepstrum.VALUES) {
            throw new FrontEndException("it takes the 14 values of an AdvancedFrontEnd, not " + input.size());
        }
        return window -> {
            double[] values = Arrays.copyOf(statics(window.at(0)), 3 * STATICS);
            for (int l = -REACH; l <= REACH; l++) {
                double[] statics = statics(window.at(l));
                for (int i = 0; i < STATICS; i++) {
                    values[STATICS + i] += l / 4.0 * statics[i];
                    values[2 * STATICS + i] += (3 * l * l - 20) / 28.0 * statics[i];
                }
            }
            return values;
        };
    }

    private static double[] statics(double[] frame) {
        double[] statics = Arrays.copyOf(frame, STATICS);
        statics[Cepstrum.C0] = 0.6 * frame[Cepstrum.C0] / Cepstrum.CHANNELS + 0.4 * frame[Cepstrum.ENERGY];
        return statics;
    }
}
