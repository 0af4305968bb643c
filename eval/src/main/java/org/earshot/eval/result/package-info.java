/** An experiment's outcome: a result for each system in each condition, and means over conditions. */
@NullMarked
package org.earshot.eval.result;

import org.jspecify.annotations.NullMarked;
