package org.earshot.frontend.stage;

/**
 * What a stage learns from an utterance's first frame.
 *
 * @param sampleRate of the audio that the frames came from, in hertz
 * @param size the number of values in each frame
 */
public record Shape(int sampleRate, int size) {}
