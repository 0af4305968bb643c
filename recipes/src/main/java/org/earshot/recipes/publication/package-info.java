/**
 * What a run found. Its jobs are scored here, and become files, a report and a {@link
 * org.earshot.recipes.publication.RunResult}.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recipes.publication;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
