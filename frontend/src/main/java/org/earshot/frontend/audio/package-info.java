/** Recordings in memory and on disk: reading, writing and changing the sample rate. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.audio;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
