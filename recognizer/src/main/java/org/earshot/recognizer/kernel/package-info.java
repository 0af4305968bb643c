/**
 * Gaussian scoring, where most of the time goes. A density is scored on a block of frames at once, one frame to a
 * vector lane, and only when a search asks for it.
 */
@NullMarked
package org.earshot.recognizer.kernel;

import org.jspecify.annotations.NullMarked;
