/** What a run shows: its tables and figures, the report that gathers them, and the page that inspects front-ends. */
@NullMarked
package org.earshot.recipes.report;

import org.jspecify.annotations.NullMarked;
