package org.earshot.frontend.stage;

import org.apiguardian.api.API;

/**
 * What a stage learns from an utterance's first frame.
 *
 * @param sampleRate of the audio that the frames came from, in hertz
 * @param size the number of values in each frame
 */
@API(status = API.Status.STABLE)
public record Shape(int sampleRate, int size) {}
