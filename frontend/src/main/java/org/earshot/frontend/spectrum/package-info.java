/**
 * From samples to a log mel spectrum, with HTK's conventions: framing, pre-emphasis, window, FFT, filter bank,
 * logarithm.
 */
@NullMarked
package org.earshot.frontend.spectrum;

import org.jspecify.annotations.NullMarked;
