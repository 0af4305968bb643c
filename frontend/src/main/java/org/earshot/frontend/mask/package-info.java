/** A small network that says how much of each mel channel is speech. */
@NullMarked
package org.earshot.frontend.mask;

import org.jspecify.annotations.NullMarked;
