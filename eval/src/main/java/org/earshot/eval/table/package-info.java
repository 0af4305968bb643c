/** The papers' tables: what they hold, and how they are written as text, Markdown, LaTeX, CSV or HTML. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.eval.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
