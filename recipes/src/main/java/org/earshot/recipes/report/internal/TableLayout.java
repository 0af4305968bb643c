package org.earshot.recipes.report.internal;

import org.apiguardian.api.API;
import org.earshot.eval.result.Measure;
import org.earshot.recipes.text.internal.Labels;

/** What the rows and columns of a table are. The first four have a row for each front-end. */
@API(status = API.Status.INTERNAL)
public enum TableLayout {
    CONDITIONS,
    SNR,
    NOISE,
    TEST,
    ERRORS,
    NOISE_BY_SNR,
    TRAINING_BY_TEST,
    DOUBLING;

    /** Whether a column can hold several conditions, which must then share their training. */
    public boolean pools() {
        return this == SNR || this == NOISE || this == TEST || this == DOUBLING;
    }

    public Measure usualMeasure() {
        return this == ERRORS ? Measure.ERROR_RATE : Measure.ACCURACY;
    }

    public String label() {
        return Labels.of(this);
    }
}
