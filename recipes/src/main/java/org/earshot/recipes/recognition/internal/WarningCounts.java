package org.earshot.recipes.recognition.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** A front-end's warnings, counted. Threads may share it. */
@API(status = API.Status.INTERNAL)
public final class WarningCounts implements Consumer<String> {
    private final Map<String, LongAdder> counts = new ConcurrentSkipListMap<>();

    @Override
    public void accept(String warning) {
        counts.computeIfAbsent(warning, first -> new LongAdder()).increment();
    }

    /** The warnings since the last call, each once, with how often it came in so many utterances. */
    public List<String> take(int utterances) {
        List<String> warnings = counts.entrySet().stream()
                .map(entry -> "in " + entry.getValue() + " of " + utterances + " utterances, " + entry.getKey())
                .toList();
        counts.clear();
        return warnings;
    }
}
