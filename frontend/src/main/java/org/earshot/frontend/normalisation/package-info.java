/** Stages that bring features to a common level, spread or distribution. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.normalisation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
