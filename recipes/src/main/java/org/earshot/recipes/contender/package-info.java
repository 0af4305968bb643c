/** The rows of a table: anything that turns a batch of recordings into features. */
@NullMarked
package org.earshot.recipes.contender;

import org.jspecify.annotations.NullMarked;
