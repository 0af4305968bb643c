package org.earshot.recipes.recognition.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.earshot.recipes.contender.Fingerprint;
import org.earshot.recipes.folder.RunFolder;

/** Where a run keeps the answers and models of recognisers that are not its own. */
@API(status = API.Status.INTERNAL)
public final class AnswerFolder {
    private static final int DIGITS_IN_NAME = 20;

    private final RunFolder run;
    private final Consumer<String> notices;
    private final Map<String, AnswerStore> stores = new HashMap<>();

    /** @param notices hears of what the folder holds and cannot be used */
    public AnswerFolder(RunFolder run, Consumer<String> notices) {
        this.run = run;
        this.notices = notices;
    }

    /** As much of a digest as tells files apart. */
    public static String shortened(String digest) {
        return digest.substring(0, DIGITS_IN_NAME);
    }

    RunFolder run() {
        return run;
    }

    Consumer<String> notices() {
        return notices;
    }

    AnswerStore storeOf(AudioRecognizer recognizer) {
        return stores.computeIfAbsent(shortened(Fingerprint.of(recognizer.fingerprint())), name -> {
            AnswerStore store = new AnswerStore(run.resolve("jobs/heard/" + name));
            if (store.isEmpty()) {
                recognizer.migrateTo(store);
            }
            return store;
        });
    }

    Path model(String digest) {
        return run.resolve("jobs/models/" + shortened(digest)).toAbsolutePath();
    }
}
