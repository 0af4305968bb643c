/** What was said, as other toolkits write it down: transcripts and pronouncing dictionaries. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.corpora.transcript;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
