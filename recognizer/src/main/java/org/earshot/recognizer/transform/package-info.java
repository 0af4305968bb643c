/** Linear maps of frames: what LDA, MLLT, fMLLR and the layers of a network have in common. */
@NullMarked
package org.earshot.recognizer.transform;

import org.jspecify.annotations.NullMarked;
