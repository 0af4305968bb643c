package org.earshot.corpora.transcript;

import java.util.List;
import org.earshot.corpora.text.Line;

/**
 * One utterance's words.
 *
 * @param line where it starts in its file
 */
public record Transcript(String id, List<String> words, Line line) {}
