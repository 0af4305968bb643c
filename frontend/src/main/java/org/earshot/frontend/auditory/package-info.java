/** The adaptation of hearing, as PNCC, RASTA and PCEN model it in the channels of a filter bank. */
@NullMarked
package org.earshot.frontend.auditory;

import org.jspecify.annotations.NullMarked;
