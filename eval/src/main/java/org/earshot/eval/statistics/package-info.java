/** How sure a figure is: intervals and tests over speakers and trainings, ranks, and placebos. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.eval.statistics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
