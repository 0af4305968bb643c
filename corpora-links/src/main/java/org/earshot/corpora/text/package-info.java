/**
 * Users' text files. {@link org.earshot.corpora.text.TextDecoder} is the one place where their bytes become lines,
 * whatever the encoding and line endings.
 */
@NullMarked
package org.earshot.corpora.text;

import org.jspecify.annotations.NullMarked;
