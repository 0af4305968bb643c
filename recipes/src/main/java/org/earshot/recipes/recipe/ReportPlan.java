package org.earshot.recipes.recipe;

import java.util.List;
import org.earshot.eval.statistics.Resampling;
import org.earshot.recipes.report.TablePlan;

/**
 * What is shown of an experiment.
 *
 * @param tables none for the one that suits its conditions
 * @param examples how many of the worst utterances the report plays
 */
public record ReportPlan(String baseline, List<TablePlan> tables, Resampling resampling, int examples) {}
