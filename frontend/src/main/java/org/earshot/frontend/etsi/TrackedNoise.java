package org.earshot.frontend.etsi;

/** The second filter's noise: it follows every block, and the louder ones least. */
final class TrackedNoise implements NoiseEstimate {
    @Override
    public void update(double[] noise, long t, double energy, double[] power) {
        if (t <= 10) {
            for (int j = 0; j < noise.length; j++) {
                double old = noise[j] * noise[j];
                noise[j] = old + (power[j] - old) / t;
            }
        } else {
            for (int j = 0; j < noise.length; j++) {
                double old = noise[j] * noise[j];
                double now = power[j];
                noise[j] = old * (0.9 + 0.1 * now / (now + old) * (1 + old / (old + 0.1 * now)));
            }
        }
        for (int j = 0; j < noise.length; j++) {
            noise[j] = Math.max(AdvancedFrontEnd.FLOOR, Math.sqrt(noise[j]));
        }
    }
}
