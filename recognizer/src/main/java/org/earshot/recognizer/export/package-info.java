/** Writes a model as the files that the stock Sphinx4 decoder loads. */
@NullMarked
package org.earshot.recognizer.export;

import org.jspecify.annotations.NullMarked;
