/**
 * Open data by name. A {@link org.earshot.corpora.link.Link} says where a corpus, noise or room lives and what its
 * digest is; a {@link org.earshot.corpora.link.LinkCache} fetches it once.
 */
@NullMarked
package org.earshot.corpora.link;

import org.jspecify.annotations.NullMarked;
