/** Time derivatives of features, in the logarithmic domain or the linear one. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.dynamics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
