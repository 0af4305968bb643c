/** Earshot's own implementations of the recogniser's interface, and the keeping of answers. Not offered to users. */
@NullMarked
package org.earshot.recipes.recognition.internal;

import org.jspecify.annotations.NullMarked;
