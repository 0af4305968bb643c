/** What may be said: JSGF grammars, phrase lists and bigram language models, each turned into a word graph. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recognizer.grammar;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
