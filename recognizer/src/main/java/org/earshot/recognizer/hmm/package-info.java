/**
 * The acoustic model. A unit is a word, a phone or a part of a word; each of its states picks a density through a tree
 * of questions about its neighbours, so one structure holds every kind of tying.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recognizer.hmm;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
