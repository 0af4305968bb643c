/** The ETSI advanced front-end (ES 202 050) at 8 kHz. Its constants are the standard's, so they are not properties. */
@NullMarked
package org.earshot.frontend.etsi;

import org.jspecify.annotations.NullMarked;
