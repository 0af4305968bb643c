package org.earshot.frontend.etsi;

/** The second filter's noise: it follows every block, and the louder ones least. */
final class TrackedNoise implements NoiseEstimate {
    @Override
    public void update(double[] noise, long t, double[] block, double[] power) {
        for (int j = 0; j < noise.length; j++) {
            double old = noise[j] * noise[j];
            double now = power[j];
            double updated = t <= 10
                    ? old + (now - old) / t
                    : old * (0.9 + 0.1 * now / (now + old) * (1 + 1 / (1 + 0.1 * now / old)));
            noise[j] = Math.max(AdvancedFrontEnd.FLOOR, Math.sqrt(updated));
        }
    }
}
