/** Figures as SVG, drawn by JFreeChart. */
@NullMarked
package org.earshot.eval.plot;

import org.jspecify.annotations.NullMarked;
