package org.earshot.frontend.etsi;

/** The first filter's noise: a mean over the blocks that an energy detector does not take for speech. */
final class DetectedNoise implements NoiseEstimate {
    private static final int LONG_RUN = 5;
    private static final int HANGOVER_BLOCKS = 15;

    private double baseline;
    private int loudRun;
    private int hangover;

    @Override
    public void update(double[] noise, long t, double energy, double[] power) {
        if (!isSpeech(t, energy)) {
            double step = t < 100 ? 1.0 / t : 0.01;
            for (int j = 0; j < noise.length; j++) {
                noise[j] = Math.max(AdvancedFrontEnd.FLOOR, (1 - step) * noise[j] + step * Math.sqrt(power[j]));
            }
        }
    }

    private boolean isSpeech(long t, double energy) {
        double level = 0.5 + 16 * Math.log(1 + energy / 64) / Math.log(2);
        double rise = level - baseline;
        double step = t < 10 ? 1.0 / t : rise < 0 ? 0.03 : rise < 20 ? 0.01 : 0;
        baseline = Math.max(80, baseline + step * rise);
        if (t >= 5 && level - baseline > 15) {
            loudRun = Math.min(LONG_RUN, loudRun + 1);
            return true;
        }
        hangover = loudRun == LONG_RUN ? HANGOVER_BLOCKS : Math.max(0, hangover);
        loudRun = 0;
        return hangover-- > 0;
    }
}
