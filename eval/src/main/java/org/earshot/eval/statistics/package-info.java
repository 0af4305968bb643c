/** How sure a figure is: intervals and tests over speakers and trainings, ranks, and placebos. */
@NullMarked
package org.earshot.eval.statistics;

import org.jspecify.annotations.NullMarked;
