/** What an outside program's answers depend on, as far as its command shows. Not offered to users. */
@NullMarked
package org.earshot.recipes.program.internal;

import org.jspecify.annotations.NullMarked;
