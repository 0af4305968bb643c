/** Cepstra: from a log spectrum by the cosine transform, or from a frame by linear prediction. */
@NullMarked
package org.earshot.frontend.cepstrum;

import org.jspecify.annotations.NullMarked;
