/**
 * Planning a run: who says what in which noise, fold by fold, and the jobs that this makes. Its types are public only
 * so that the other parts of a run can use them; programs use {@code org.earshot.recipes.run}.
 */
@NullMarked
package org.earshot.recipes.plan;

import org.jspecify.annotations.NullMarked;
