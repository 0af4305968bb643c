/** The part of a front-end that gives features. Not offered to users. */
@NullMarked
package org.earshot.recipes.contender.internal;

import org.jspecify.annotations.NullMarked;
