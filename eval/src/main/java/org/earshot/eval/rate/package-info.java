/** Error counts, and the rates and improvements that come from them. All figures are percentages. */
@NullMarked
package org.earshot.eval.rate;

import org.jspecify.annotations.NullMarked;
