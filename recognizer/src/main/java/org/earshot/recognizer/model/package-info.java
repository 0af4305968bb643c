/** A whole recogniser, from audio to words: how to train one, use it, and keep it in a file. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.recognizer.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
