/** The ETSI advanced front-end (ES 202 050) at 8 kHz. Its constants are the standard's, so they are not properties. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.etsi;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
