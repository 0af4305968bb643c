/** Planning a run: who says what in which noise, fold by fold, and the jobs that this makes. */
@NullMarked
package org.earshot.recipes.plan;

import org.jspecify.annotations.NullMarked;
