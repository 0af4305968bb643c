/** Recognisers that are not Earshot's own: any program, and stock Sphinx4. */
@NullMarked
package org.earshot.recipes.outside;

import org.jspecify.annotations.NullMarked;
