/** What may be said: JSGF grammars, phrase lists and bigram language models, each turned into a word graph. */
@NullMarked
package org.earshot.recognizer.grammar;

import org.jspecify.annotations.NullMarked;
