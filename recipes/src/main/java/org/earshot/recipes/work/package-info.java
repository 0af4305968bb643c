/**
 * Doing the jobs of a run: features, training and decoding, and the file that each job leaves. Its types are public
 * only so that the other parts of a run can use them; programs use {@code org.earshot.recipes.run}.
 */
@NullMarked
package org.earshot.recipes.work;

import org.jspecify.annotations.NullMarked;
