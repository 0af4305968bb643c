/** A small network that says how much of each mel channel is speech. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.mask;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
