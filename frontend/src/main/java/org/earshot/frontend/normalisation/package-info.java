/** Stages that bring features to a common level, spread or distribution. */
@NullMarked
package org.earshot.frontend.normalisation;

import org.jspecify.annotations.NullMarked;
