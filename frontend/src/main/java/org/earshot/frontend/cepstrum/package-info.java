/** Cepstra: from a log spectrum by the cosine transform, or from a frame by linear prediction. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.cepstrum;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
