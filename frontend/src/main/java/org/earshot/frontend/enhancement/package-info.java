/** Noise reduction on the magnitude spectrum: MMSE estimators, their gain functions, and smoothing. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.enhancement;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
