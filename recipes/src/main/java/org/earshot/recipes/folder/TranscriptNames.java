package org.earshot.recipes.folder;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.eval.result.Result;

/** The names of a run's trn files. Names that differ only in letter case get files that differ on every system. */
final class TranscriptNames {
    private final Map<String, String> systems;
    private final Map<String, String> conditions;

    TranscriptNames(List<Result> results) {
        systems = fileNames(results.stream().map(Result::system));
        conditions = fileNames(results.stream().map(result -> result.condition().name()));
    }

    private static Map<String, String> fileNames(Stream<String> names) {
        Map<String, Integer> uses = new HashMap<>();
        Map<String, String> files = new HashMap<>();
        names.distinct().sorted().forEachOrdered(name -> {
            int use = uses.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
            files.put(name, RunFolder.fileName(name) + (use == 1 ? "" : "%~" + use));
        });
        return files;
    }

    String reference(Result result) {
        return "ref/" + conditions.get(result.condition().name()) + ".trn";
    }

    /** For a system that was scored against other readings of the reference's figures than the first system was. */
    String ownReference(Result result) {
        return "ref/" + ofSystem(result);
    }

    String hypothesis(Result result) {
        return "hyp/" + ofSystem(result);
    }

    private String ofSystem(Result result) {
        return systems.get(result.system()) + "/"
                + conditions.get(result.condition().name()) + ".trn";
    }
}
