/**
 * Enhanced audio from the front-ends that clean a spectrum.
 * Start at {@link org.earshot.frontend.resynthesis.Enhancer}.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.resynthesis;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
