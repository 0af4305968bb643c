/** Values that a plan hands to the work of a run. Not offered to users. */
@NullMarked
package org.earshot.recipes.plan.internal;

import org.jspecify.annotations.NullMarked;
