/** Readers of the keys that both a recipe and a command's options can give. Not offered to users. */
@NullMarked
package org.earshot.recipes.recipe.internal;

import org.jspecify.annotations.NullMarked;
