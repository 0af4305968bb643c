/**
 * The ways that people lay a corpus out on disk. {@link org.earshot.corpora.layout.CorpusReader} recognises each by
 * itself.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.corpora.layout;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
