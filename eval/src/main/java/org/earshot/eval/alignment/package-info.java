/** The cheapest way to turn a reference into a hypothesis, found as NIST's sclite finds it. */
@NullMarked
package org.earshot.eval.alignment;

import org.jspecify.annotations.NullMarked;
