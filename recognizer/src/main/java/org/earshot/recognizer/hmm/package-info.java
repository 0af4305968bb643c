/**
 * The acoustic model. A unit is a word, a phone or a part of a word; each of its states picks a density through a tree
 * of questions about its neighbours, so one structure holds every kind of tying.
 */
@NullMarked
package org.earshot.recognizer.hmm;

import org.jspecify.annotations.NullMarked;
