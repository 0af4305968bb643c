/** Writes a model as the files that the stock Sphinx4 decoder loads. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recognizer.export;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
