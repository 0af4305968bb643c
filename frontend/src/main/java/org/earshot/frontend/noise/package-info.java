/** Where an utterance's noise is measured: in its lead-in, as the papers assume, or in its quietest frames. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.noise;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
