/**
 * Training from transcripts alone: a flat start, embedded Baum-Welch, state tying and mixture splitting, all steered
 * by one {@link org.earshot.recognizer.training.ModelDescription}.
 */
@NullMarked
package org.earshot.recognizer.training;

import org.jspecify.annotations.NullMarked;
