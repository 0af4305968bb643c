package org.earshot.frontend.cepstrum;

import java.util.Arrays;

/** A linear predictor, whose coefficients start at index 1, and the power of its error. */
final class AllPoleModel {
    private final double[] predictor;
    private final double error;

    private AllPoleModel(double[] predictor, double error) {
        this.predictor = predictor;
        this.error = error;
    }

    /** Levinson's recursion on an autocorrelation. It stops where rounding would make the model unstable. */
    static AllPoleModel of(double[] lags) {
        double[] predictor = new double[lags.length];
        double error = lags[0];
        for (int i = 1; i < lags.length; i++) {
            double residual = lags[i];
            for (int j = 1; j < i; j++) {
                residual -= predictor[j] * lags[i - j];
            }
            double reflection = residual / error;
            if (Math.abs(reflection) >= 1) {
                break;
            }
            double[] lower = predictor.clone();
            for (int j = 1; j < i; j++) {
                predictor[j] -= reflection * lower[i - j];
            }
            predictor[i] = reflection;
            error *= 1 - reflection * reflection;
        }
        return new AllPoleModel(predictor, error);
    }

    /** From c1. */
    double[] cepstrum(int count) {
        double[] cepstrum = new double[count + 1];
        for (int n = 1; n <= count; n++) {
            cepstrum[n] = n < predictor.length ? predictor[n] : 0;
            for (int k = Math.max(1, n - predictor.length + 1); k < n; k++) {
                cepstrum[n] += (double) k / n * cepstrum[k] * predictor[n - k];
            }
        }
        return Arrays.copyOfRange(cepstrum, 1, count + 1);
    }

    double logError() {
        return Math.log(error);
    }
}
