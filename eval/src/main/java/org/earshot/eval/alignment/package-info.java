/** The cheapest way to turn a reference into a hypothesis, found as NIST's sclite finds it. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.eval.alignment;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
