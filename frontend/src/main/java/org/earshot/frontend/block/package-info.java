/**
 * Arithmetic on many frames at once, one frame to a vector lane. A frame's result does not depend on its lane, on its
 * neighbours, or on whether the JVM has the Vector API.
 */
@NullMarked
package org.earshot.frontend.block;

import org.jspecify.annotations.NullMarked;
