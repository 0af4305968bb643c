/** How values are spelt in recipes, options, file names and tables. Not offered to users. */
@NullMarked
package org.earshot.recipes.text.internal;

import org.jspecify.annotations.NullMarked;
