/**
 * The clean speech of an experiment: a corpus's recordings as they are, strings spliced from single words, or
 * synthetic voices.
 */
@NullMarked
package org.earshot.recipes.speech;

import org.jspecify.annotations.NullMarked;
