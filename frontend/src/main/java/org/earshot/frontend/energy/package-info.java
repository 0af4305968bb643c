/** The energy term of a feature vector: plain, from the sub-bands that vary most, or normalised. */
@NullMarked
package org.earshot.frontend.energy;

import org.jspecify.annotations.NullMarked;
