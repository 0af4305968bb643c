/**
 * The chain of transforms that puts speech in an environment, for a run and for a command alike. Not offered to users.
 */
@NullMarked
package org.earshot.recipes.sound.internal;

import org.jspecify.annotations.NullMarked;
