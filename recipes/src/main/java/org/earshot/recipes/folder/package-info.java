/** A run's folder: who may write in it, and the files that hold its results. */
@NullMarked
package org.earshot.recipes.folder;

import org.jspecify.annotations.NullMarked;
