package org.earshot.eval.statistics;

import java.util.Optional;
import org.earshot.eval.result.Average;

/** A way to tell how sure a comparison is. It is asked only about systems that have a figure in the average. */
interface Inference {
    boolean hasIntervals();

    /** Of a mean error rate, in percent. */
    Optional<Interval> errorRate(String system, Average average);

    /** Of the percentage of another system's errors that one avoids. */
    Optional<Interval> improvement(String system, String over, Average average);

    Optional<PairedTest> test(String first, String second, Average average);

    /** A sentence on what the intervals allow for, and what they are conditional on. */
    String describe();
}
