package org.earshot.eval.statistics;

import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;

/** One cell of a table of results. */
record SystemCondition(String system, Condition condition) {
    static SystemCondition of(Result result) {
        return new SystemCondition(result.system(), result.condition());
    }
}
