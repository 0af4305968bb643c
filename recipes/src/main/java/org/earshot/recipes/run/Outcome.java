package org.earshot.recipes.run;

import java.util.List;
import java.util.Map;

/**
 * What a job leaves on disk.
 *
 * @param facts the model's size, and the search settings that were used
 * @param hypotheses by condition, the words heard in each of its items, in order
 */
record Outcome(
        String key,
        double seconds,
        List<String> warnings,
        Map<String, String> facts,
        Map<String, List<String>> hypotheses) {}
