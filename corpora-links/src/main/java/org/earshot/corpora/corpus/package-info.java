/** What was said, by whom, and in which file: a {@link org.earshot.corpora.corpus.Corpus} and its parts. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.corpora.corpus;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
