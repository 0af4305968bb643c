/** What the work of a run hands to its report. Not offered to users. */
@NullMarked
package org.earshot.recipes.work.internal;

import org.jspecify.annotations.NullMarked;
