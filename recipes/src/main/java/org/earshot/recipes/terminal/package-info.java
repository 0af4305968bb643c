/** The two output streams: results go to one, and progress and warnings to the other. */
@NullMarked
package org.earshot.recipes.terminal;

import org.jspecify.annotations.NullMarked;
