/** Features in memory, and the file formats of other toolkits. */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.feature;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
