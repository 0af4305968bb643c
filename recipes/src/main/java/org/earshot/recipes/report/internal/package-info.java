/** What a table is asked to show, as values. Not offered to users. */
@NullMarked
package org.earshot.recipes.report.internal;

import org.jspecify.annotations.NullMarked;
