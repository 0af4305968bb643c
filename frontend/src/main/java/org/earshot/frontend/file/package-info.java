/** Files in general: their names, their errors in plain words, and writes that are whole or absent. */
@NullMarked
package org.earshot.frontend.file;

import org.jspecify.annotations.NullMarked;
