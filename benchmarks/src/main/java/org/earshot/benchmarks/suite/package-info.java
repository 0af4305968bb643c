/** Runs each comparison, ours and the peer's in turn on the same input, and prints the ratios. */
@NullMarked
package org.earshot.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
