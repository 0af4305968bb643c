/**
 * Open data by name. A {@link org.earshot.corpora.link.Link} says where a corpus, noise or room lives and what its
 * digest is; a {@link org.earshot.corpora.link.LinkCache} fetches it once.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.corpora.link;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
