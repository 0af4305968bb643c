package org.earshot.recipes.work;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.eval.statistics.Replicate;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.contender.internal.Extraction;
import org.earshot.recipes.plan.BoundedCache;
import org.earshot.recipes.plan.EnvironmentSimulator;
import org.earshot.recipes.plan.Hearing;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.recognition.internal.WarningCounts;

/** One front-end's features in one replicate, kept for its other jobs while there is room. */
@API(status = API.Status.INTERNAL)
public final class FeatureStore {
    private static final double SHARE_OF_HEAP = 0.12;
    private static final int ARRAY_OVERHEAD_BYTES = 24;

    private final Extraction frontEnd;
    private final EnvironmentSimulator simulator;
    private final Replicate replicate;
    private final BoundedCache<String, Features> cache = new BoundedCache<>(
            SHARE_OF_HEAP,
            features -> (long) features.length() * (Float.BYTES * features.size() + ARRAY_OVERHEAD_BYTES));
    private final WarningCounts warnings = new WarningCounts();
    private int extracted;

    public FeatureStore(Job job) {
        frontEnd = job.frontEnd();
        simulator = job.design().simulator();
        replicate = job.partition().replicate();
    }

    boolean serves(Job job) {
        return job.frontEnd().equals(frontEnd)
                && job.design().simulator().equals(simulator)
                && job.partition().replicate().equals(replicate);
    }

    public List<Features> of(List<Hearing> hearings) {
        List<Optional<Features>> known =
                hearings.stream().map(hearing -> cache.find(hearing.id())).toList();
        List<Contender.Input> missing = IntStream.range(0, hearings.size())
                .filter(i -> known.get(i).isEmpty())
                .mapToObj(hearings::get)
                .map(simulator::input)
                .toList();
        extracted += missing.size();
        Iterator<Features> fresh = frontEnd.extract(missing, warnings).iterator();
        List<Features> all = new ArrayList<>();
        for (int i = 0; i < hearings.size(); i++) {
            all.add(
                    known.get(i).isPresent()
                            ? known.get(i).get()
                            : cache.keep(hearings.get(i).id(), fresh.next()));
        }
        return all;
    }

    /** The front-end's warnings since the last call, each once, with how often it came. */
    public List<String> takeWarnings() {
        List<String> taken = warnings.take(extracted);
        extracted = 0;
        return taken;
    }
}
