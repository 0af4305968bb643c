/** The adaptation of hearing, as PNCC, RASTA and PCEN model it in the channels of a filter bank. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.auditory;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
