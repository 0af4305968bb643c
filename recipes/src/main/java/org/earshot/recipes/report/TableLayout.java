package org.earshot.recipes.report;

import org.earshot.eval.result.Measure;
import org.earshot.recipes.yaml.YamlNode;

/** What the rows and columns of a table are. The first four have a row for each front-end. */
enum TableLayout {
    CONDITIONS,
    SNR,
    NOISE,
    TEST,
    ERRORS,
    NOISE_BY_SNR,
    TRAINING_BY_TEST,
    DOUBLING;

    /** Whether a column can hold several conditions, which must then share their training. */
    boolean pools() {
        return this == SNR || this == NOISE || this == TEST || this == DOUBLING;
    }

    Measure usualMeasure() {
        return this == ERRORS ? Measure.ERROR_RATE : Measure.ACCURACY;
    }

    String label() {
        return YamlNode.spell(this);
    }
}
