/** Recordings in memory and on disk: reading, writing and changing the sample rate. */
@NullMarked
package org.earshot.frontend.audio;

import org.jspecify.annotations.NullMarked;
