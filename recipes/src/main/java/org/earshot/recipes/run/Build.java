package org.earshot.recipes.run;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.eval.alignment.Aligner;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recipes.contender.CodeDigest;
import org.earshot.recipes.yaml.Resources;
import org.earshot.recognizer.kernel.Scorer;
import org.earshot.recognizer.training.Trainer;

/** Which Earshot this is. */
@API(status = API.Status.INTERNAL)
public final class Build {
    private Build() {}

    public static String version() {
        return Resources.text("version.txt").strip();
    }

    /**
     * Text that changes with the code, the scoring kernel and the release of Java, any of which can change a result.
     */
    static String fingerprint() {
        return Stream.of(Build.class, Trainer.class, FrontEndSpec.class, Corpus.class, Aligner.class)
                .map(CodeDigest::of)
                .collect(Collectors.joining(
                        " ",
                        version() + " " + Scorer.kernelName() + " "
                                + Runtime.version().feature() + " ",
                        ""));
    }
}
