package org.earshot.eval.statistics;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The places that a system could hold, from 1. They differ when it cannot be told apart from some of its rivals.
 *
 * @param tiedWith those rivals, best first
 */
@API(status = API.Status.STABLE)
public record Rank(int highest, int lowest, List<String> tiedWith) {}
