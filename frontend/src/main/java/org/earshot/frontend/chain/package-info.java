/**
 * Whole front-ends. A {@link org.earshot.frontend.chain.FrontEndSpec} is checked Sphinx4 XML, built in or a user's
 * own; a {@link org.earshot.frontend.chain.FeatureExtractor} runs it on audio.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.earshot.frontend.chain;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
