package org.earshot.recipes.speech;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioException;
import org.earshot.recipes.contender.Fingerprint;

/**
 * What reading every recording of some utterances shows.
 *
 * @param sampleRates each rate found, lowest first
 * @param digest of all the samples and words, so that no result outlives a change to them
 * @param problems every recording that cannot be read
 * @param narrowest the files that have the lowest rate
 * @param unlabelledDigest the digest without the labels, since a new label changes no sound
 */
@API(status = API.Status.INTERNAL)
public record Survey(
        List<Integer> sampleRates,
        double seconds,
        String digest,
        List<String> problems,
        List<Path> narrowest,
        String unlabelledDigest) {
    public Survey(
            List<Integer> sampleRates, double seconds, String digest, List<String> problems, List<Path> narrowest) {
        this(sampleRates, seconds, digest, problems, narrowest, digest);
    }

    public Survey(List<Integer> sampleRates, double seconds, String digest, List<String> problems) {
        this(sampleRates, seconds, digest, problems, List.of());
    }

    /**
     * What a person should know if the rates differ.
     *
     * @param asked what all audio is brought to; 0 for the lowest rate
     */
    public Optional<String> rateWarning(int asked) {
        if (sampleRates.size() < 2 || (asked > 0 && asked <= sampleRates.get(0))) {
            return Optional.empty();
        }
        return Optional.of(narrowest.get(0)
                + (narrowest.size() > 1 ? " and " + (narrowest.size() - 1) + " more are" : " is") + " at "
                + sampleRates.get(0) + " Hz, and others at " + sampleRates.get(sampleRates.size() - 1) + " Hz; "
                + (asked > 0
                        ? "the first lack some of the band of " + asked + " Hz"
                        : "all are brought down to " + sampleRates.get(0) + " Hz unless sampleRate is set"));
    }

    public static Survey of(List<Utterance> utterances, Recordings recordings) {
        List<Survey> each = utterances.parallelStream()
                .map(utterance -> of(utterance, recordings))
                .toList();
        List<Integer> rates = each.stream()
                .flatMap(one -> one.sampleRates().stream())
                .distinct()
                .sorted()
                .toList();
        return new Survey(
                rates,
                each.stream().mapToDouble(Survey::seconds).sum(),
                Digests.of(each.stream().map(Survey::digest).collect(Collectors.joining())),
                each.stream().flatMap(one -> one.problems().stream()).distinct().toList(),
                each.stream()
                        .filter(one -> !one.sampleRates().isEmpty()
                                && one.sampleRates().contains(rates.get(0)))
                        .flatMap(one -> one.narrowest().stream())
                        .distinct()
                        .toList(),
                Digests.of(each.stream().map(Survey::unlabelledDigest).collect(Collectors.joining())));
    }

    private static Survey of(Utterance utterance, Recordings recordings) {
        try {
            Audio audio = recordings.read(utterance.recording());
            ByteBuffer samples =
                    ByteBuffer.allocate(Float.BYTES * audio.length()).order(ByteOrder.LITTLE_ENDIAN);
            samples.asFloatBuffer().put(audio.samples());
            MessageDigest digest = Digests.start();
            digest.update(samples);
            String sound = Digests.finish((MessageDigest) digest.clone());
            // Runs and models record this digest, so its text must stay the same from one release to the next.
            String facts = String.join(
                    ", ",
                    utterance.id(),
                    utterance.speaker(),
                    "[" + String.join(", ", utterance.words()) + "]",
                    utterance.part().name(),
                    new TreeMap<>(utterance.columns())
                            .entrySet().stream()
                                    .map(column -> column.getKey() + "=" + column.getValue())
                                    .collect(Collectors.joining(", ", "{", "}")),
                    Integer.toString(audio.sampleRate()));
            digest.update(("[" + facts + "]").getBytes(UTF_8));
            return new Survey(
                    List.of(audio.sampleRate()),
                    audio.seconds(),
                    Digests.finish(digest),
                    List.of(),
                    List.of(utterance.recording().file()),
                    Fingerprint.of(sound, audio.sampleRate(), utterance.id(), utterance.speaker(), utterance.words()));
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        } catch (AudioException e) {
            return new Survey(List.of(), 0, "", List.of(String.valueOf(e.getMessage())));
        }
    }

    /**
     * Surveys utterances that are about to be used.
     *
     * @throws InputException listing every problem with the corpus, its audio and the others given
     */
    public static Survey require(Corpus corpus, List<Utterance> used, Recordings recordings, List<String> others) {
        Survey survey = of(used, recordings);
        List<String> problems = Stream.of(corpus.problems(), others, survey.problems())
                .flatMap(List::stream)
                .toList();
        if (!problems.isEmpty()) {
            throw InputException.of("the corpus " + corpus.name(), problems);
        }

        return survey;
    }
}
