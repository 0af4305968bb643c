package org.earshot.recipes.recognition.internal;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.recognition.Recognizer;
import org.earshot.recipes.recognition.SpeechBatch;

/**
 * A recogniser that was handed in from Java. Its answers are counted, and a trained one's are kept apart by job.
 *
 */
@API(status = API.Status.INTERNAL)
public record UsersRecognizer(Recognizer recognizer, String fingerprint, JobContext context)
        implements AudioRecognizer {
    @Override
    public boolean trains() {
        return recognizer.trains();
    }

    @Override
    public AudioRecognizer train(SpeechBatch speech) {
        Recognizer trained = recognizer.train(speech);
        context.advance(Job.PASSES_PER_EXTRACTION, speech.size());
        return new UsersRecognizer(trained, context.job().key(), context);
    }

    @Override
    public List<String> recognize(SpeechBatch batch) {
        List<String> texts = recognizer.recognize(batch);
        if (texts.size() != batch.size() || texts.stream().anyMatch(Objects::isNull)) {
            throw new IllegalStateException("the recogniser gave "
                    + texts.stream().filter(Objects::nonNull).count() + " answers for " + batch.size() + " utterances");
        }
        return texts;
    }
}
