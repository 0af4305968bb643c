package org.earshot.frontend.spectrum;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/**
 * Sums a power spectrum under the masking curves of perceptual linear prediction (Hermansky, 1990, equation 4). Their
 * centres lie about one Bark apart, from 0 to the Nyquist frequency. A curve is flat within half a Bark of its centre,
 * and falls by 10 dB a Bark below that and by 25 dB a Bark above.
 */
@API(status = API.Status.STABLE)
public final class CriticalBands extends FrameStage {
    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double top = FrequencyScale.BARK.of(input.sampleRate() / 2.0);
        double binHz = input.sampleRate() / 2.0 / FilterBank.nyquistBin(input);
        int bands = (int) Math.ceil(top) + 1;
        return new FilterBank(
                        bands,
                        input.size(),
                        (band, bin) -> masking(band * top / (bands - 1) - FrequencyScale.BARK.of(bin * binHz)))
                .forBlocks();
    }

    /** The weight of a tone that lies this many Bark below a band's centre. */
    private static double masking(double below) {
        return below < -1.3 || below > 2.5 ? 0 : Math.pow(10, Math.min(0, Math.min(2.5 * (below + 0.5), 0.5 - below)));
    }
}
