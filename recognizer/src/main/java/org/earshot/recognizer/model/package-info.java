/** A whole recogniser, from audio to words: how to train one, use it, and keep it in a file. */
@NullMarked
package org.earshot.recognizer.model;

import org.jspecify.annotations.NullMarked;
