package org.earshot.recognizer.training;

import java.util.List;

/** An utterance to learn from. */
public record Example(String id, List<String> words, float[][] frames) {}
