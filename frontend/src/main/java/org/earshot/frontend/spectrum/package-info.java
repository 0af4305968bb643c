/**
 * From samples to a log mel spectrum, with HTK's conventions: framing, pre-emphasis, window, FFT, filter bank,
 * logarithm.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.spectrum;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
