/** Spectral moments within sub-bands, in place of the bands' energies. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.moment;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
