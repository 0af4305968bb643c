/** Hands a run's jobs to a batch system. */
@NullMarked
package org.earshot.recipes.cluster;

import org.jspecify.annotations.NullMarked;
