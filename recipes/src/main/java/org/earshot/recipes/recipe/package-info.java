/** Recipes as values, and the readers that check every key before any work starts. */
@NullMarked
package org.earshot.recipes.recipe;

import org.jspecify.annotations.NullMarked;
