/** The papers' tables: what they hold, and how they are written as text, Markdown, LaTeX, CSV or HTML. */
@NullMarked
package org.earshot.eval.table;

import org.jspecify.annotations.NullMarked;
