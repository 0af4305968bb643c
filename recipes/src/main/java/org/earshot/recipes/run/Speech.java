package org.earshot.recipes.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Splits;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.Digests;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Selection;
import org.earshot.recipes.recipe.SpeechPlan;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.speech.Clip;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.Recordings;
import org.earshot.recipes.speech.Survey;
import org.earshot.recipes.speech.SyntheticCorpus;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recognizer.search.SearchChoices;

/** An experiment's corpus: checked, split, thinned and spliced, as its plan says. */
final class Speech {
    private final SpeechPlan plan;
    private final Corpus corpus;
    private final Survey survey;
    private final int sampleRate;
    private final boolean spliced;
    private final Map<Part, List<Clip>> clips = new EnumMap<>(Part.class);

    private final Language language;
    private final String languageFingerprint;

    /**
     * Loads and checks the parts that will be used.
     *
     * @param tokens what will be recognised
     * @param tested whether a part will be scored
     */
    Speech(Experiment experiment, Set<Token> tokens, boolean tested, Materials materials, long seed) {
        plan = experiment.speech();
        Set<Part> needed = EnumSet.of(Part.TRAIN, tested ? plan.evaluate() : Part.TRAIN);
        if (tokens.stream().map(experiment.backEnd()::search).anyMatch(SearchChoices::needsTuning)) {
            needed.add(Part.DEVELOPMENT);
        }
        Corpus split =
                Selections.withLists(plan.split().apply(materials.corpus(plan.corpus())), experiment, materials.text());
        corpus = needed.contains(Part.DEVELOPMENT) ? Splits.withDevelopment(split) : split;
        Map<Part, List<Utterance>> parts = new EnumMap<>(Part.class);
        needed.forEach(part -> parts.put(part, thinned(selected(corpus.part(part), experiment), plan.fraction())));
        List<Utterance> used = parts.values().stream().flatMap(List::stream).toList();
        List<Utterance> training = parts.getOrDefault(Part.TRAIN, List.of());
        Recordings recordings = new Recordings(plan.headerless()
                .map(format -> materials.audio().orHeaderless(format.sampleRate(), format.order()))
                .orElse(materials.audio()));
        language = new Language(experiment, corpus, materials.text());
        List<String> problems = language.problems(tokens.equals(Set.of(Token.WORD)) ? training : used);
        problems.addAll(Selections.problems(corpus, experiment));
        parts.forEach((part, utterances) -> {
            if (utterances.isEmpty() && problems.isEmpty() && corpus.problems().isEmpty()) {
                problems.add("the corpus " + corpus.name() + " has no " + part.label() + " part; its split is "
                        + corpus.split());
            }
        });
        survey = Survey.require(corpus, used, recordings, problems);
        languageFingerprint = language.fingerprint(training);
        sampleRate =
                plan.sampleRate() > 0 ? plan.sampleRate() : survey.sampleRates().get(0);
        spliced = plan.strings().isPresent() && corpus.isSingleWords();
        Function<Utterance, Audio> load =
                take -> recordings.read(take.recording()).resampled(sampleRate);
        parts.forEach((part, utterances) -> clips.put(
                part,
                spliced
                        ? plan.strings()
                                .orElseThrow()
                                .splice(utterances, Selections.columnsUsed(corpus, experiment), load, seed)
                        : utterances.stream()
                                .map(utterance -> Clip.of(utterance, recordings, sampleRate))
                                .toList()));
    }

    private static List<Utterance> selected(List<Utterance> utterances, Experiment experiment) {
        List<Selection> selections = experiment.environments().stream()
                .map(Environment::selection)
                .distinct()
                .toList();
        return utterances.stream()
                .filter(utterance -> selections.stream().anyMatch(selection -> selection.admits(utterance)))
                .toList();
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

    Language language() {
        return language;
    }

    int sampleRate() {
        return sampleRate;
    }

    String digest() {
        return survey.digest();
    }

    /** Text that changes whenever the clips might. */
    String fingerprint() {
        List<String> ids =
                clips.values().stream().flatMap(List::stream).map(Clip::id).toList();
        return List.of(
                        digest(),
                        Digests.of(ids.toString()),
                        languageFingerprint,
                        sampleRate,
                        plan.strings(),
                        plan.evaluate())
                .toString();
    }

    /** Each clip once, in turn in the environments that take it. */
    List<Item> dealt(Part part, List<Environment> environments) {
        List<Item> items = new ArrayList<>();
        for (Clip clip : clips.getOrDefault(part, List.of())) {
            List<Environment> takers = environments.stream()
                    .filter(environment -> environment.selection().admits(clip.source()))
                    .toList();
            if (!takers.isEmpty()) {
                items.add(new Item(clip, takers.get(items.size() % takers.size()), part));
            }
        }
        return items;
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
