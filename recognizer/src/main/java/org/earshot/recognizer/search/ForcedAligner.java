package org.earshot.recognizer.search;

import java.util.List;
import org.apiguardian.api.API;
import org.earshot.recognizer.graph.GraphCompiler;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.kernel.Scorer;

/** Finds when known words were said. Threads may share it. */
@API(status = API.Status.INTERNAL)
public final class ForcedAligner {
    private final AcousticModel model;
    private final Scorer scorer;
    private final GraphCompiler compiler;

    public ForcedAligner(AcousticModel model, Lexicon lexicon) {
        this.model = model;
        scorer = new Scorer(model.densities());
        compiler = new GraphCompiler(model, lexicon);
    }

    /**
     * The words' best pronunciations and times; no path if the frames are too few for them.
     *
     * @throws org.earshot.corpora.text.InputException if a word is unknown
     */
    public Hypothesis align(float[][] frames, List<String> words) {
        return new Decoder(model, scorer, compiler.compile(WordGraph.sequence(words)), SearchSettings.PLAIN)
                .decode(frames);
    }
}
