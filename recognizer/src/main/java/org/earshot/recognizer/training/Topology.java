package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.hmm.Unit;

/**
 * What the units are, and how many states they have.
 *
 * @param states of a word or phone; with head-body-tail units, of the body, while heads and tails have one fewer
 * @param longPause whether the pause between words has all of silence's states, and not only its middle one
 */
@API(status = API.Status.STABLE)
public record Topology(Units units, int states, int silenceStates, boolean longPause) {
    private static final int MAX_STATES = 100;
    private static final String HEAD = ".head";
    private static final String BODY = ".body";
    private static final String TAIL = ".tail";

    /** What words are made of. */
    public enum Units {
        WORDS,
        /** From a dictionary. */
        PHONES,
        /** Three parts a word, so that its ends can depend on the words beside it. */
        HEAD_BODY_TAIL
    }

    public Topology {
        int fewest = units == Units.HEAD_BODY_TAIL ? 2 : 1;
        if (states < fewest || states > MAX_STATES || silenceStates < 1 || silenceStates > MAX_STATES) {
            throw new InputException("a unit has " + fewest + " to " + MAX_STATES + " states, and silence at least 1");
        }
    }

    public Topology(Units units, int states, int silenceStates) {
        this(units, states, silenceStates, false);
    }

    /** How words are spelt in these units. Only phones use the dictionary, and then all of it. */
    public Lexicon lexicon(Collection<String> words, Map<String, List<List<String>>> dictionary) {
        return switch (units) {
            case WORDS -> Lexicon.wholeWords(words);
            case PHONES -> new Lexicon(dictionary);
            case HEAD_BODY_TAIL -> Lexicon.spelt(words, word -> List.of(word + HEAD, word + BODY, word + TAIL));
        };
    }

    /** A model in which every state of speech has the same density. */
    AcousticModel flatModel(Lexicon lexicon, Gaussian global, Gaussian silence) {
        List<Unit> all = new ArrayList<>(List.of(Unit.silence(silenceStates, 0)));
        int densities = silenceStates;
        for (String name : lexicon.units()) {
            int length = units == Units.HEAD_BODY_TAIL && !name.endsWith(BODY) ? states - 1 : states;
            all.add(Unit.chain(name, length, densities));
            densities += length;
        }
        return new AcousticModel(
                all,
                IntStream.range(0, densities)
                        .mapToObj(density -> Mixture.of(density < silenceStates ? silence : global))
                        .toList());
    }
}
