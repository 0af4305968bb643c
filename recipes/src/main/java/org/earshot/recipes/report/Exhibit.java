package org.earshot.recipes.report;

import org.earshot.eval.result.Average;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.table.Table;

/**
 * A table with the comparison behind it.
 *
 *
 * @param mean the figure that the systems are ranked by
 */
public record Exhibit(String name, Table table, Comparison comparison, Average mean) {
    public Exhibit named(String newName) {
        return new Exhibit(newName, table, comparison, mean);
    }
    /** The measure in words. */
    public String measure() {
        return comparison.measure().label(mean.conditions().get(0).unit());
    }
}
