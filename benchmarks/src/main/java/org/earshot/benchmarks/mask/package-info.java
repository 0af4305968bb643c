/** Trains the network of the front-end's learned mask. Run it with {@code benchmarks/train-mask}. */
@NullMarked
package org.earshot.benchmarks.mask;

import org.jspecify.annotations.NullMarked;
