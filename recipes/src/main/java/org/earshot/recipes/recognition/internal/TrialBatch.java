package org.earshot.recipes.recognition.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.plan.Hearing;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.recognition.SpeechBatch;
import org.earshot.recipes.text.internal.Labels;

/**
 * Some of a job's speech.
 *
 * @param labelled whether its words may be known
 */
record TrialBatch(JobContext context, List<Hearing> trials, Token token, boolean labelled) implements SpeechBatch {
    @Override
    public int size() {
        return trials.size();
    }

    @Override
    public String id(int index) {
        return trials.get(index).id();
    }

    @Override
    public String speaker(int index) {
        return trials.get(index).voice();
    }

    @Override
    public List<String> words(int index) {
        if (!labelled) {
            throw new IllegalStateException("a recogniser is not told the words of the test speech");
        }
        return trials.get(index).utterance().words();
    }

    @Override
    public String unit() {
        return Labels.of(token);
    }

    @Override
    public <T> List<T> mapAudio(BiFunction<Integer, Audio, T> use) {
        return context.mapAudio(trials, use);
    }

    @Override
    public List<Features> features() {
        return context.features(trials);
    }

    @Override
    public SpeechBatch select(List<Integer> indices) {
        return new TrialBatch(context, indices.stream().map(trials::get).toList(), token, labelled);
    }
}
