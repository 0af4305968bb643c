/**
 * What every Earshot processor stands on. {@link org.earshot.frontend.stage.Stage} owns Sphinx4's signals and
 * properties, so that a method is only its arithmetic: extend {@code FrameStage}, {@code WindowStage} or {@code
 * UtteranceStage}. {@code Branches} gives several pipelines the same frames.
 */
@NullMarked
package org.earshot.frontend.stage;

import org.jspecify.annotations.NullMarked;
