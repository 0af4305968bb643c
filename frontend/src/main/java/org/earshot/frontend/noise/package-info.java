/** Where an utterance's noise is measured: in its lead-in, as the papers assume, or in its quietest frames. */
@NullMarked
package org.earshot.frontend.noise;

import org.jspecify.annotations.NullMarked;
