package org.earshot.recipes.speech;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Digits;
import org.earshot.corpora.link.LinkCache;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.sound.Seeds;
import org.earshot.recipes.text.internal.Labels;

/** Corpora of single words from synthetic voices. Each is made once, into the cache, with no download. */
@API(status = API.Status.INTERNAL)
public enum SyntheticCorpus {
    SYNTHETIC_DIGITS("synthetic: the ten digits, six times each from twenty FreeTTS voices", 6),
    SYNTHETIC_SYLLABLES("synthetic: sixty consonant-vowel words, twice each from twenty FreeTTS voices", 2);

    private static final int VOICES = 20;

    /** Part of the cached folder's name; raise it when the sound changes. */
    private static final int EDITION = 1;

    private static final List<String> CONSONANTS = List.of("p", "t", "k", "b", "d", "g", "f", "s", "v", "z", "m", "n");
    private static final Map<String, String> VOWELS = Map.of("a", "aa", "e", "eh", "i", "iy", "o", "ao", "u", "uw");

    private final String description;
    private final int takes;

    SyntheticCorpus(String description, int takes) {
        this.description = description;
        this.takes = takes;
    }

    public static Optional<SyntheticCorpus> named(String name) {
        return Stream.of(values()).filter(corpus -> corpus.label().equals(name)).findFirst();
    }

    public String label() {
        return Labels.of(this);
    }

    public String description() {
        return description;
    }

    Path folder(LinkCache cache, Consumer<String> progress) {
        return cache.make(label() + "-" + EDITION, folder -> {
            progress.accept("synthesising " + label() + ", once");
            Synthesiser synthesiser = new Synthesiser();
            try {
                speak(
                        this == SYNTHETIC_DIGITS ? Digits.WORDS : defineSyllables(synthesiser, folder),
                        synthesiser,
                        folder);
            } finally {
                synthesiser.close();
            }
        });
    }

    /** Teaches the voice the words, and writes their dictionary and their grammar. */
    private static List<String> defineSyllables(Synthesiser synthesiser, Path folder) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        CONSONANTS.forEach(consonant -> VOWELS.forEach((letter, vowel) -> {
            synthesiser.define(consonant + letter, List.of(consonant, vowel + "1"));
            entries.put(consonant + letter, consonant + letter + " " + consonant + " " + vowel);
        }));
        Files.write(folder.resolve("syllables.dic"), entries.values());
        Files.writeString(
                folder.resolve("syllables.gram"),
                "#JSGF V1.0;\ngrammar syllables;\npublic <words> = (" + String.join(" | ", entries.keySet()) + ")+;\n");
        return List.copyOf(entries.keySet());
    }

    private void speak(List<String> words, Synthesiser synthesiser, Path folder) throws IOException {
        for (int voice = 1; voice <= VOICES; voice++) {
            String speaker = String.format(Locale.ROOT, "voice%02d", voice);
            RandomGenerator random = Seeds.random(0, speaker);
            Synthesiser.Manner usual = new Synthesiser.Manner(
                    random.nextDouble(85, 190), random.nextDouble(0.85, 1.25), random.nextInt(88, 117));
            for (String word : words) {
                for (int take = 0; take < takes; take++) {
                    Audio audio = synthesiser.say(word, varied(usual, random));
                    Files.write(folder.resolve(word + "_" + speaker + "_" + take + ".wav"), WavWriter.pcm16(audio));
                }
            }
        }
    }

    private static Synthesiser.Manner varied(Synthesiser.Manner usual, RandomGenerator random) {
        return new Synthesiser.Manner(
                usual.pitchHz() * random.nextDouble(0.88, 1.12),
                usual.durationScale() * random.nextDouble(0.85, 1.15),
                usual.tractPercent() + random.nextInt(-3, 4));
    }
}
