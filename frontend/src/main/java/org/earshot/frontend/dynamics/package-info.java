/** Time derivatives of features, in the logarithmic domain or the linear one. */
@NullMarked
package org.earshot.frontend.dynamics;

import org.jspecify.annotations.NullMarked;
