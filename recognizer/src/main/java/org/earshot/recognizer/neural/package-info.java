/** A feed-forward network that scores the states of a hybrid model, and its training. */
@NullMarked
package org.earshot.recognizer.neural;

import org.jspecify.annotations.NullMarked;
