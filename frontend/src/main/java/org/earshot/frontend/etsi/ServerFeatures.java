package org.earshot.frontend.etsi;

import java.util.function.Function;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Window;
import org.earshot.frontend.stage.WindowStage;

/**
 * The 39 values that a recogniser takes from the {@link AdvancedFrontEnd}'s 14. c0 and ln E merge into
 * {@code 0.6·c0/23 + 0.4·ln E}; velocity and acceleration span nine frames, with the weights {@code l/4} and
 * {@code (3l² − 20)/28}. The reference program also drops frames without speech, and this does not.
 */
@API(status = API.Status.STABLE)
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
            double[] centre = window.at(0);
            double[] values = new double[3 * STATICS];
            for (int i = 0; i < STATICS; i++) {
                values[i] = value(centre, i);
                values[2 * STATICS + i] = accelerationWeight(0) * values[i];
            }
            for (int l = 1; l <= REACH; l++) {
                double[] later = window.at(l);
                double[] earlier = window.at(-l);
                for (int i = 0; i < STATICS; i++) {
                    double after = value(later, i);
                    double before = value(earlier, i);
                    values[STATICS + i] += l / 4.0 * (after - before);
                    values[2 * STATICS + i] += accelerationWeight(l) * (after + before);
                }
            }
            return values;
        };
    }

    private static double accelerationWeight(int l) {
        return (3 * l * l - 20) / 28.0;
    }

    private static double value(double[] frame, int i) {
        return i == Cepstrum.C0 ? 0.6 * frame[i] / Cepstrum.CHANNELS + 0.4 * frame[Cepstrum.ENERGY] : frame[i];
    }
}
