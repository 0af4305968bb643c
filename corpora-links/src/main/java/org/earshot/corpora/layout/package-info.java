/**
 * The ways that people lay a corpus out on disk. {@link org.earshot.corpora.layout.CorpusReader} recognises each by
 * itself.
 */
@NullMarked
package org.earshot.corpora.layout;

import org.jspecify.annotations.NullMarked;
