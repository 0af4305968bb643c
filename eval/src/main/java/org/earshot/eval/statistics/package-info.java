/** How sure a figure is: bootstrap intervals, paired tests, and the correction for many comparisons. */
@NullMarked
package org.earshot.eval.statistics;

import org.jspecify.annotations.NullMarked;
