/**
 * Reporting a run: scoring its jobs, and writing its results, tables and report. Its types are public only so that the
 * other parts of a run can use them; programs use {@code org.earshot.recipes.run}.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recipes.publication;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
