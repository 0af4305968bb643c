/**
 * Whole front-ends. A {@link org.earshot.frontend.chain.FrontEndSpec} is checked Sphinx4 XML, built in or a user's
 * own; a {@link org.earshot.frontend.chain.FeatureExtractor} runs it on audio.
 */
@NullMarked
package org.earshot.frontend.chain;

import org.jspecify.annotations.NullMarked;
