/**
 * What may be said, from words down to states. A {@link org.earshot.recognizer.graph.WordGraph} is spelt out in units,
 * given its contexts and laid flat as a {@link org.earshot.recognizer.graph.StateGraph}, which training and search
 * both walk.
 */
@NullMarked
package org.earshot.recognizer.graph;

import org.jspecify.annotations.NullMarked;
