/** The energy term of a feature vector: plain, from the sub-bands that vary most, or normalised. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.energy;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
