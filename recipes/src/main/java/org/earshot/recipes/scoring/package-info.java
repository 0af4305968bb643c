/** Scores files of hypotheses against a file of references. */
@NullMarked
package org.earshot.recipes.scoring;

import org.jspecify.annotations.NullMarked;
