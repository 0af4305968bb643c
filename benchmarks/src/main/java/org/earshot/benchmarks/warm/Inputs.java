package org.earshot.benchmarks.warm;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.recipes.sound.Mix;
import org.earshot.recipes.speech.Clip;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.Splicer;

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

    /** Every fifth of the strings spliced from FSDD's test takes, in white noise, with whole-numbered samples. */
    static List<Audio> digitStrings(double noiseRms) {
        Materials materials = materials();
        List<Clip> all = new Splicer(1, 7)
                .splice(
                        materials.corpus("fsdd").part(Part.TEST),
                        List.of(),
                        take -> materials.recordings().read(take.recording()),
                        1);
        List<Audio> strings = new ArrayList<>();
        for (int i = 0; i < all.size(); i += 5) {
            Audio noisy = Mix.overHiss(all.get(i).audio().get(), noiseRms, new Random(i))
                    .sum();
            for (int n = 0; n < noisy.length(); n++) {
                noisy.samples()[n] = Math.round(noisy.samples()[n]);
            }
            strings.add(noisy);
        }
        return strings;
    }
}
