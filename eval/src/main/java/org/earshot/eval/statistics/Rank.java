package org.earshot.eval.statistics;

import java.util.List;

/**
 * The places that a system could hold, from 1. They differ when it cannot be told apart from some of its rivals.
 *
 * @param tiedWith those rivals, best first
 */
public record Rank(int highest, int lowest, List<String> tiedWith) {}
