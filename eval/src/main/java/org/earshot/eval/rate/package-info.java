/** Error counts, and the rates and improvements that come from them. All figures are percentages. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.eval.rate;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
