package org.earshot.recipes.speech;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;

/**
 * Joins single words into strings that sound like one recording: one speaker a string, each take once, at nearly one
 * level, over an unbroken background.
 *
 * @param leadInMs of background before the first word
 * @param leadOutMs of background after the last
 * @param trim whether each take is cut to its speech
 * @param within the labels in which the words of a string must agree
 */
@API(status = API.Status.INTERNAL)
public record Splicer(
        int minWords,
        int maxWords,
        int minGapMs,
        int maxGapMs,
        int leadInMs,
        int leadOutMs,
        boolean trim,
        List<String> within) {
    /** The longest gap, unless another is chosen. */
    public static final int USUAL_GAP_MS = 60;
    /** The background at each end, unless another length is chosen. */
    public static final int USUAL_MARGIN_MS = 300;
    /** The RMS of each speaker's words. */
    public static final double LEVEL = 1500;

    public Splicer {
        if (minWords < 1 || minWords > maxWords || minGapMs < 0 || minGapMs > maxGapMs) {
            throw new InputException("minWords must be from 1 to maxWords, and minGapMs from 0 to maxGapMs");
        }
        if (leadInMs < 0 || leadOutMs < 0) {
            throw new InputException("leadInMs and leadOutMs cannot be negative");
        }
    }

    public Splicer(int minWords, int maxWords, int minGapMs, int maxGapMs, int leadInMs, int leadOutMs, boolean trim) {
        this(minWords, maxWords, minGapMs, maxGapMs, leadInMs, leadOutMs, trim, List.of());
    }

    public Splicer(int minWords, int maxWords, int minGapMs, int maxGapMs) {
        this(minWords, maxWords, minGapMs, maxGapMs, USUAL_MARGIN_MS, USUAL_MARGIN_MS, true);
    }

    public Splicer(int minWords, int maxWords) {
        this(minWords, maxWords, 0, USUAL_GAP_MS);
    }

    /**
     * Splices takes into strings.
     *
     * @param columns the columns in which the takes of a string must agree
     * @deprecated {@link Takes#splice} gives the strings as utterances.
     */
    @Deprecated
    public List<Clip> splice(List<Utterance> takes, List<String> columns, Function<Utterance, Audio> load, long seed) {
        return new Takes(this, load)
                .splice(takes, columns, seed)
                .splices()
                .map(splice -> new Clip(
                        splice.id(), splice.string().words(), splice.takes().get(0), true, splice.audio()))
                .toList();
    }
}
