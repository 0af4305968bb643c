/** What happens to speech on its way to the microphone: a level, a room, and noise at a signal-to-noise ratio. */
@NullMarked
package org.earshot.recipes.sound;

import org.jspecify.annotations.NullMarked;
