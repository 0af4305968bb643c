/** Features in memory, and the file formats of other toolkits. */
@NullMarked
package org.earshot.frontend.feature;

import org.jspecify.annotations.NullMarked;
