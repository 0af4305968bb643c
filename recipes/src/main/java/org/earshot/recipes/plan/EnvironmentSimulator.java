package org.earshot.recipes.plan;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.InputException;
import org.earshot.eval.statistics.Replicate;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.contender.CodeDigest;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.contender.Fingerprint;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.sound.ActiveLevel;
import org.earshot.recipes.sound.Mix;
import org.earshot.recipes.sound.Noise;
import org.earshot.recipes.sound.Room;
import org.earshot.recipes.sound.SoundSource;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.Splicer;

/** Makes the sound of each hearing. It depends on the hearing alone, so every front-end gets the same. */
@API(status = API.Status.INTERNAL)
public final class EnvironmentSimulator {
    /** Digital silence makes degenerate models, so splices and a room's tail get a hiss this far below the speech. */
    private static final double HISS = Math.pow(10, -45 / 20.0);

    private static final double SHARE_OF_HEAP = 0.1;

    private record NoisePart(SoundSource source, Part part) {}

    private record InRoom(String utterance, Replicate replicate, Optional<SoundSource> room) {}

    private final Map<SoundSource, List<Room>> rooms = new HashMap<>();
    private final Map<NoisePart, Noise> noises = new HashMap<>();
    private final Map<SoundSource, String> digests = new LinkedHashMap<>();
    private final Map<SoundSource, String> asRead = new HashMap<>();
    private final BoundedCache<InRoom, Audio> quiet = new BoundedCache<>(SHARE_OF_HEAP, EnvironmentSimulator::bytes);
    private final BoundedCache<String, Audio> heard = new BoundedCache<>(SHARE_OF_HEAP, EnvironmentSimulator::bytes);

    /** Loads and checks every noise and room. */
    EnvironmentSimulator(List<Environment> environments, Materials materials, int sampleRate) {
        LinkCache cache = materials.cache();
        for (Environment environment : environments) {
            environment.sounds().forEach(source -> digests.computeIfAbsent(source, first -> digest(source, materials)));
            environment
                    .room()
                    .ifPresent(room -> rooms.computeIfAbsent(
                            room,
                            first -> noted(room, room.responses(cache, materials.audio(), sampleRate)).stream()
                                    .map(response -> new Room(room.reference(), response))
                                    .toList()));
        }
        environments.stream()
                .flatMap(environment -> environment.noise().stream())
                .map(Environment.AddedNoise::source)
                .distinct()
                .forEach(source -> {
                    List<Audio> recordings = noted(source, source.load(cache, materials.audio(), sampleRate));
                    for (Part part : Part.values()) {
                        noises.put(new NoisePart(source, part), Noise.partOf(source.reference(), recordings, part));
                    }
                });
    }

    private static long bytes(Audio audio) {
        return (long) Float.BYTES * audio.length();
    }

    /** The same file gives other samples with another channel or byte order, so results rest on the samples. */
    private List<Audio> noted(SoundSource source, List<Audio> recordings) {
        MessageDigest digest = Digests.start();
        for (Audio audio : recordings) {
            ByteBuffer samples = ByteBuffer.allocate(Float.BYTES * audio.length());
            samples.asFloatBuffer().put(audio.samples());
            digest.update(samples);
        }
        asRead.put(source, Digests.finish(digest));
        return recordings;
    }

    private static String digest(SoundSource source, Materials materials) {
        List<Path> files = source.files(materials.cache());
        files.forEach(materials.text()::reportInput);
        return Digests.of(files.stream().map(CodeDigest::of).collect(Collectors.joining("\n")));
    }

    /** The digest of each noise's and room's files. */
    public Map<SoundSource, String> digests() {
        return digests;
    }

    /** Text that changes whenever the sound of these environments might. */
    String fingerprint(List<Environment> environments) {
        return Fingerprint.of(
                environments.stream().map(Environment::placeless).toList(),
                environments.stream()
                        .flatMap(Environment::sounds)
                        .map(asRead::get)
                        .toList());
    }

    /** Frees the sound that has been kept. */
    public void forget() {
        quiet.clear();
        heard.clear();
    }

    /** A hearing's sound, to be made when a front-end asks for it. */
    public Contender.Input input(Hearing hearing) {
        return new Contender.Input(hearing.id(), () -> audio(hearing));
    }

    public Audio audio(Hearing hearing) {
        return heard.get(hearing.id(), () -> {
            Audio audio = mix(hearing).map(Mix::sum).orElseGet(() -> withoutNoise(hearing));
            Audio recorded = hearing.environment()
                    .gain()
                    .map(gain -> gain.apply(
                            audio,
                            hearing.random("gain", hearing.voice()),
                            hearing.random("drift", hearing.idInReplicate())))
                    .orElse(audio);
            return hearing.environment().channel().apply(recorded);
        });
    }

    /** The hearing's speech and noise, if it has noise. */
    public Optional<Mix> mix(Hearing hearing) {
        return hearing.environment().noise().map(added -> {
            Noise noise = Objects.requireNonNull(
                    noises.get(new NoisePart(added.source(), hearing.utterance().part())));
            try {
                return Mix.of(
                        withoutNoise(hearing),
                        noise,
                        added.snrDb(),
                        added.weighting(),
                        hearing.random("noise", hearing.idInReplicate()));
            } catch (InputException e) {
                throw new InputException(hearing.utterance().recording().file() + ": " + e.getMessage(), e);
            }
        });
    }

    private Audio withoutNoise(Hearing hearing) {
        Utterance utterance = hearing.utterance();
        boolean spliced = hearing.partition().isSpliced();
        Optional<SoundSource> room = hearing.environment().room();
        return quiet.get(new InRoom(utterance.id(), hearing.replicate(), room), () -> {
            Audio dry = hearing.partition().audio(utterance);
            if (room.isEmpty() && !spliced) {
                return dry;
            }
            RandomGenerator random = hearing.random("room", utterance.id());
            Audio speech = room.map(rooms::get)
                    .map(choices -> choices.get(random.nextInt(choices.size())).apply(dry))
                    .orElse(dry);
            double level = spliced ? Splicer.LEVEL : ActiveLevel.of(dry).rms();
            return Mix.overHiss(speech, HISS * level, random).sum();
        });
    }
}
