/** An experiment's outcome: a result for each system in each condition, and means over conditions. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.eval.result;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
