/**
 * Running a recipe, which starts from {@link org.earshot.recipes.run.Earshot}. A run is a grid of independent jobs, one
 * for each front-end, training set and fold; each writes one file, from which the results are put together.
 */
@NullMarked
package org.earshot.recipes.run;

import org.jspecify.annotations.NullMarked;
