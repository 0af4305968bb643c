package org.earshot.frontend.resynthesis;

import java.util.List;
import java.util.function.Consumer;
import org.earshot.frontend.audio.Audio;

/** One way from a front-end's stages back to sound. */
interface Resynthesis {
    /** The stages that it runs, from the start of the front-end. */
    List<String> stages();

    /** Enhances audio that has at least one sample. */
    Audio apply(Audio noisy, Consumer<String> warnings);
}
