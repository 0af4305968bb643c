/** Noise reduction on the magnitude spectrum: MMSE estimators, their gain functions, and smoothing. */
@NullMarked
package org.earshot.frontend.enhancement;

import org.jspecify.annotations.NullMarked;
