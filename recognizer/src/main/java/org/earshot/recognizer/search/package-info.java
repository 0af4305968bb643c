/** Viterbi search: the best path through a compiled graph, as words, units or states with their times. */
@NullMarked
package org.earshot.recognizer.search;

import org.jspecify.annotations.NullMarked;
