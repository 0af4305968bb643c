package org.earshot.recipes.run;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Splits;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.SpeechPlan;
import org.earshot.recipes.speech.Clip;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.Recordings;
import org.earshot.recipes.speech.Survey;
import org.earshot.recipes.speech.SyntheticCorpus;
import org.earshot.recipes.yaml.YamlNode;

/** An experiment's corpus: checked, split, thinned and spliced, as its plan says. */
final class Speech {
    private final SpeechPlan plan;
    private final Corpus corpus;
    private final Survey survey;
    private final int sampleRate;
    private final boolean spliced;
    private final Map<Part, List<Clip>> clips = new EnumMap<>(Part.class);

    Speech(Experiment experiment, Materials materials, long seed) {
        plan = experiment.speech();
        Corpus found = materials.corpus(plan.corpus());
        Corpus split = plan.splitBySpeaker() ? Splits.bySpeaker(found) : found;
        corpus = plan.evaluate() == Part.DEVELOPMENT ? Splits.withDevelopment(split) : split;
        Map<Part, List<Utterance>> parts = new EnumMap<>(Part.class);
        Stream.of(Part.TRAIN, plan.evaluate())
                .forEach(part -> parts.put(part, thinned(corpus.part(part), plan.fraction())));
        Recordings recordings = materials.recordings();
        survey = Survey.require(
                corpus, parts.values().stream().flatMap(List::stream).toList(), recordings, List.of());
        sampleRate =
                plan.sampleRate() > 0 ? plan.sampleRate() : survey.sampleRates().get(0);
        spliced = plan.strings().isPresent() && corpus.isSingleWords();
        Function<Utterance, Audio> load =
                take -> recordings.read(take.recording()).resampled(sampleRate);
        parts.forEach((part, utterances) -> clips.put(
                part,
                spliced
                        ? plan.strings().orElseThrow().splice(utterances, List.of(), load, seed)
                        : utterances.stream()
                                .map(utterance -> Clip.of(utterance, recordings, sampleRate))
                                .toList()));
    }

    /** Evenly through the list, so that every speaker and word keeps its share. */
    private static List<Utterance> thinned(List<Utterance> utterances, double fraction) {
        return IntStream.range(0, utterances.size())
                .filter(i -> Math.ceil((i + 1) * fraction) > Math.ceil(i * fraction))
                .mapToObj(utterances::get)
                .toList();
    }

    Corpus corpus() {
        return corpus;
    }

    int sampleRate() {
        return sampleRate;
    }

    String digest() {
        return survey.digest();
    }

    /** Text that changes whenever the clips might. */
    String fingerprint() {
        return List.of(digest(), sampleRate, plan.strings(), plan.evaluate()).toString();
    }

    /** Each clip once, in the environments in turn. */
    List<Item> dealt(Part part, List<Environment> environments) {
        List<Clip> all = clips.getOrDefault(part, List.of());
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Item(all.get(i), environments.get(i % environments.size()), part))
                .toList();
    }

    /** Each clip of the scored part in each environment. */
    List<Item> tests(List<Environment> environments) {
        return environments.stream()
                .flatMap(one -> dealt(plan.evaluate(), List.of(one)).stream())
                .toList();
    }

    /** What a reader of the results must know about the speech. */
    String note() {
        boolean synthetic = SyntheticCorpus.named(plan.corpus()).isPresent();
        Set<String> speakers = speakers(plan.evaluate());
        boolean shared = speakers.isEmpty() || !Collections.disjoint(speakers, speakers(Part.TRAIN));
        boolean strings = spliced && plan.strings().orElseThrow().maxWords() > 1;
        return (synthetic ? "Synthetic speech (" + corpus.name() + ")" : "Speech from " + corpus.name())
                + (strings ? ", spliced into strings" : "") + "; "
                + plan.evaluate().label() + " part"
                + (plan.fraction() < 1 ? " (a fraction of " + YamlNode.spell(plan.fraction()) + ")" : "") + ", "
                + (speakers.isEmpty()
                        ? "speakers unknown."
                        : speakers.size()
                                + (speakers.size() == 1 ? " speaker" : " speakers")
                                + (shared ? ", shared with training." : ", unseen in training."));
    }

    private Set<String> speakers(Part part) {
        return clips.getOrDefault(part, List.of()).stream()
                .map(clip -> clip.source().speaker())
                .filter(speaker -> !speaker.isEmpty())
                .collect(Collectors.toSet());
    }
}
