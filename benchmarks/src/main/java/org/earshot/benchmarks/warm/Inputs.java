package org.earshot.benchmarks.warm;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.recipes.sound.Mix;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.SplicedStrings;
import org.earshot.recipes.speech.Splicer;
import org.earshot.recipes.speech.Takes;

/** Real speech for the benchmarks. */
public final class Inputs {
    private Inputs() {}

    public static Materials materials() {
        return new Materials(
                LinkCache.of(System.getenv(), System.err::println),
                TextDecoder.automatic(),
                AudioReader.DEFAULT,
                System.err::println);
    }

    /** The strings spliced from one part of FSDD. */
    public static SplicedStrings strings(Part part) {
        Materials materials = materials();
        return new Takes(new Splicer(1, 7), take -> materials.recordings().read(take.recording()))
                .splice(materials.corpus("fsdd").part(part), List.of(), 1);
    }

    /** Every fifth of some strings. */
    static List<Utterance> sample(SplicedStrings strings) {
        List<Utterance> all = strings.utterances();
        return IntStream.iterate(0, i -> i < all.size(), i -> i + 5)
                .mapToObj(all::get)
                .toList();
    }

    /** A sample of the test strings in white noise, with whole-numbered samples. */
    static List<Audio> digitStrings(double noiseRms) {
        List<Audio> strings = new ArrayList<>();
        SplicedStrings test = strings(Part.TEST);
        for (Utterance string : sample(test)) {
            Audio noisy = Mix.overHiss(test.audio(string), noiseRms, new Random(5L * strings.size()))
                    .sum();
            for (int n = 0; n < noisy.length(); n++) {
                noisy.samples()[n] = Math.round(noisy.samples()[n]);
            }
            strings.add(noisy);
        }
        return strings;
    }
}
