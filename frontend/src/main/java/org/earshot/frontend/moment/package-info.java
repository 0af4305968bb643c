/** Spectral moments within sub-bands, in place of the bands' energies. */
@NullMarked
package org.earshot.frontend.moment;

import org.jspecify.annotations.NullMarked;
