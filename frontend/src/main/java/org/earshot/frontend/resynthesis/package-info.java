/**
 * Enhanced audio from the front-ends that clean a spectrum.
 * Start at {@link org.earshot.frontend.resynthesis.Enhancer}.
 */
@NullMarked
package org.earshot.frontend.resynthesis;

import org.jspecify.annotations.NullMarked;
