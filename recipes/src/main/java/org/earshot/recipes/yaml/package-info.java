/** YAML that remembers where each value was written, so that every mistake can name its file and line. */
@NullMarked
package org.earshot.recipes.yaml;

import org.jspecify.annotations.NullMarked;
