/**
 * What a run found. Its jobs are scored here, and become files, a report and a {@link
 * org.earshot.recipes.publication.RunResult}.
 */
@NullMarked
package org.earshot.recipes.publication;

import org.jspecify.annotations.NullMarked;
