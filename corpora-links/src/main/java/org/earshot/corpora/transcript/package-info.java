/** What was said, as other toolkits write it down: transcripts and pronouncing dictionaries. */
@NullMarked
package org.earshot.corpora.transcript;

import org.jspecify.annotations.NullMarked;
