/** What was said, by whom, and in which file: a {@link org.earshot.corpora.corpus.Corpus} and its parts. */
@NullMarked
package org.earshot.corpora.corpus;

import org.jspecify.annotations.NullMarked;
