/** Viterbi search: the best path through a compiled graph, as words, units or states with their times. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recognizer.search;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
