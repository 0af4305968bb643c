package org.earshot.eval.statistics;

import java.util.Map;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;

/** A system's mean over some conditions, whatever a table calls that mean. */
record SystemMean(String system, Map<Condition, Double> weights) {
    SystemMean(String system, Average average) {
        this(system, average.weights());
    }
}
