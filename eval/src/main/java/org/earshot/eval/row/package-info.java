/** A row for each recognition of an utterance. Every figure is a count over some of those rows. */
@NullMarked
package org.earshot.eval.row;

import org.jspecify.annotations.NullMarked;
