/** Rewriting both sides of a comparison, so that only differences in what was said count as errors. */
@NullMarked
package org.earshot.eval.normalisation;

import org.jspecify.annotations.NullMarked;
