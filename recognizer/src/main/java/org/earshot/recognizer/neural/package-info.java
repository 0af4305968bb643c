/** A feed-forward network that scores the states of a hybrid model, and its training. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recognizer.neural;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
