package org.earshot.recipes.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.contender.Contender;

/** One front-end's features in one experiment, kept for its other jobs while there is room. */
final class FeatureStore {
    private static final double SHARE_OF_HEAP = 0.12;
    private static final int ARRAY_OVERHEAD_BYTES = 24;

    private final Contender frontEnd;
    private final Acoustics acoustics;
    private final BoundedCache<String, Features> cache = new BoundedCache<>(
            SHARE_OF_HEAP,
            features -> (long) features.length() * (Float.BYTES * features.size() + ARRAY_OVERHEAD_BYTES));
    private final Map<String, LongAdder> complaints = new ConcurrentSkipListMap<>();
    private int extracted;

    FeatureStore(Job job) {
        frontEnd = job.frontEnd();
        acoustics = job.setting().acoustics();
    }

    boolean serves(Job job) {
        return job.frontEnd().equals(frontEnd) && job.setting().acoustics().equals(acoustics);
    }

    List<Features> of(List<Item> items) {
        List<Optional<Features>> known =
                items.stream().map(item -> cache.find(item.id())).toList();
        List<Contender.Input> missing = IntStream.range(0, items.size())
                .filter(i -> known.get(i).isEmpty())
                .mapToObj(items::get)
                .map(item -> new Contender.Input(item.id(), () -> acoustics.audio(item)))
                .toList();
        extracted += missing.size();
        Iterator<Features> fresh = frontEnd.extract(
                        missing,
                        message -> complaints
                                .computeIfAbsent(message, first -> new LongAdder())
                                .increment())
                .iterator();
        List<Features> all = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            all.add(
                    known.get(i).isPresent()
                            ? known.get(i).get()
                            : cache.keep(items.get(i).id(), fresh.next()));
        }
        return all;
    }

    /** The front-end's warnings since the last call, each once, with how often it came. */
    List<String> takeWarnings() {
        List<String> warnings = complaints.entrySet().stream()
                .map(entry -> "in " + entry.getValue() + " of " + extracted + " utterances, " + entry.getKey())
                .toList();
        complaints.clear();
        extracted = 0;
        return warnings;
    }
}
