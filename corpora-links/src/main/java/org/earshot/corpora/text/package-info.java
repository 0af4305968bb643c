/**
 * Users' text files. {@link org.earshot.corpora.text.TextDecoder} is the one place where their bytes become lines,
 * whatever the encoding and line endings.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.corpora.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
