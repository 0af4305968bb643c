/** The one interface through which a run trains and tests any recogniser. Implement it to test your own from Java. */
@NullMarked
package org.earshot.recipes.recognition;

import org.jspecify.annotations.NullMarked;
