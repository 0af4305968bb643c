package org.earshot.recipes.work;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.text.Problems;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.contender.EnhancedContender;
import org.earshot.recipes.contender.Exchange;
import org.earshot.recipes.contender.Fingerprint;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.outside.OutsideRecognizer;
import org.earshot.recipes.outside.OutsideTrainer;
import org.earshot.recipes.outside.TaskFiles;
import org.earshot.recipes.plan.Hearing;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.plan.TestSet;
import org.earshot.recipes.recipe.OutsidePlan;

/** Gives an outside recogniser a job's audio, a batch at a time, and keeps its models and its answers. */
final class OutsideBackEnd implements BackEnd {
    /** A recording as the recogniser gets it. */
    private record Sound(String name, String digest, double seconds) {}

    private final OutsidePlan plan;
    private final RunFolder folder;
    private final Complaints complaints = new Complaints();
    private final Map<String, HeardStore> stores = new HashMap<>();

    private final Consumer<String> notices;

    OutsideBackEnd(OutsidePlan plan, RunFolder folder, Consumer<String> notices) {
        this.notices = notices;
        this.plan = plan;
        this.folder = folder;
    }

    @Override
    public Outcome run(Job job, Progress progress) {
        long start = System.nanoTime();
        TaskFiles task = job.design().speech().language().files();
        Optional<Path> model = plan.trainer().map(trainer -> trained(trainer, job, task));
        int trainedOn = job.trainingHearings().size();
        progress.advance((double) Job.PASSES_PER_EXTRACTION * trainedOn);
        HeardStore store = stores.computeIfAbsent(
                JobFiles.shortened(Fingerprint.of(job.design().recognizerFingerprint(), model.map(Path::getFileName))),
                name -> new HeardStore(folder.resolve("jobs/heard/" + name)));
        if (store.isEmpty()) {
            new Format2Answers(plan, task, folder, notices).copyTo(store, model);
        }
        List<Hearing> hearings =
                job.tests().stream().flatMap(test -> test.hearings().stream()).toList();
        List<HeardStore.Heard> heard = new ArrayList<>();
        while (heard.size() < hearings.size()) {
            List<Hearing> batch = hearings.subList(
                    heard.size(),
                    Math.min(hearings.size(), heard.size() + plan.delivery().batch()));
            heard.addAll(transcribe(job, batch, model, store));
            progress.advance(2.0 * Job.PASSES_PER_EXTRACTION * batch.size());
        }
        List<String> warnings = new ArrayList<>(complaints.take(trainedOn + hearings.size()));
        if (heard.stream().allMatch(one -> one.text().isEmpty())) {
            warnings.add("the recogniser heard nothing in any of " + heard.size() + " utterances");
        }
        List<String> damaged = IntStream.range(0, heard.size())
                .filter(i -> heard.get(i).text().contains("\uFFFD"))
                .mapToObj(i -> hearings.get(i).id())
                .toList();
        if (!damaged.isEmpty()) {
            warnings.add("answers with a character that is cut short, or is not UTF-8, count that word as wrong ("
                    + damaged.size() + "): " + Problems.some(damaged) + "; --encoding names another encoding");
        }
        Instant since = Stream.concat(
                        heard.stream().map(HeardStore.Heard::given),
                        model.stream()
                                .map(path -> Instant.ofEpochMilli(path.resolveSibling(path.getFileName() + ".done")
                                        .toFile()
                                        .lastModified())))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Map<String, String> facts =
                new TreeMap<>(Map.of("recogniser", plan.recognizer().describe(task)));
        plan.trainer().ifPresent(trainer -> facts.put("training", "trained by " + trainer.describe(task)));
        Timing timing = heard.stream().map(HeardStore.Heard::timing).reduce(Timing.NONE, Timing::plus);
        return new Outcome(
                job.key(),
                (System.nanoTime() - start) / 1e9,
                warnings,
                facts,
                byCondition(job, heard),
                timing,
                since.toString());
    }

    private static Map<String, List<String>> byCondition(Job job, List<HeardStore.Heard> heard) {
        Iterator<HeardStore.Heard> next = heard.iterator();
        Map<String, List<String>> hypotheses = new TreeMap<>();
        for (TestSet test : job.tests()) {
            hypotheses.put(
                    test.condition().name(),
                    test.hearings().stream().map(hearing -> next.next().text()).toList());
        }
        return hypotheses;
    }

    /** Enhances some hearings, and offers those whose digest is wanted. */
    private List<Sound> offer(Job job, List<Hearing> hearings, Exchange exchange, Predicate<Sound> wanted) {
        List<Contender.Input> inputs =
                hearings.stream().map(job.design().simulator()::input).toList();
        return EnhancedContender.of(job.frontEnd()).enhancement().map(inputs, complaints, (index, audio) -> {
            byte[] wav = plan.delivery().wav(audio);
            MessageDigest digest = Digests.start();
            digest.update(wav);
            Sound sound = new Sound(Exchange.nameOf(index), Digests.finish(digest), audio.seconds());
            if (wanted.test(sound)) {
                exchange.offer(sound.name(), wav);
            }
            return sound;
        });
    }

    /** A model's folder is named for all that it was trained from, and a mark beside it says that it is finished. */
    private Path trained(OutsideTrainer trainer, Job job, TaskFiles task) {
        try (Exchange exchange = new Exchange()) {
            List<Hearing> hearings = job.trainingHearings();
            List<Sound> sounds = offer(job, hearings, exchange, sound -> true);
            List<String> taught = new ArrayList<>();
            List<OutsideTrainer.Spoken> speech = new ArrayList<>();
            for (int i = 0; i < sounds.size(); i++) {
                Hearing hearing = hearings.get(i);
                taught.add(Fingerprint.of(
                        sounds.get(i).digest(),
                        hearing.voice(),
                        hearing.utterance().words()));
                speech.add(new OutsideTrainer.Spoken(
                        exchange.wav(sounds.get(i).name()),
                        hearing.voice(),
                        hearing.utterance().words()));
            }
            String source = Fingerprint.of(job.title(), trainer.fingerprint(task), plan.version(), taught);
            Path model =
                    folder.resolve("jobs/models/" + JobFiles.shortened(source)).toAbsolutePath();
            Path mark = model.resolveSibling(model.getFileName() + ".done");
            if (!Files.exists(mark) || !Files.isDirectory(model)) {
                Optional<Path> older =
                        new Format2Answers(plan, task, folder, notices).model(trainer, job.title(), taught);
                if (older.isPresent()) {
                    return older.get();
                }
                trainer.train(speech, task, exchange, model);
                AtomicFile.write(mark, job.title() + "\n");
            }
            return model;
        }
    }

    private List<HeardStore.Heard> transcribe(Job job, List<Hearing> batch, Optional<Path> model, HeardStore store) {
        store.refresh();
        try (Exchange exchange = new Exchange()) {
            Map<String, Sound> fresh = new ConcurrentHashMap<>();
            List<Sound> sounds = offer(
                    job,
                    batch,
                    exchange,
                    sound -> store.find(sound.digest()).isEmpty() && fresh.putIfAbsent(sound.digest(), sound) == null);
            SortedMap<String, String> ids = new TreeMap<>();
            for (int i = 0; i < sounds.size(); i++) {
                if (sounds.get(i).equals(fresh.get(sounds.get(i).digest()))) {
                    ids.put(sounds.get(i).name(), batch.get(i).id());
                }
            }
            if (!ids.isEmpty()) {
                ask(
                        new OutsideRecognizer.Request(
                                exchange, ids, job.design().speech().language().files(), model),
                        fresh.values(),
                        store);
            }
            return sounds.stream()
                    .map(sound -> store.find(sound.digest()).orElseThrow())
                    .toList();
        }
    }

    /** Whatever answers it gives are kept, even if it fails. */
    private void ask(OutsideRecognizer.Request request, Collection<Sound> sounds, HeardStore store) {
        Map<String, String> texts = new HashMap<>();
        long start = System.nanoTime();
        try {
            plan.recognizer().transcribe(request, texts::put);
        } finally {
            double seconds = (System.nanoTime() - start) / 1e9;
            List<Sound> answered = sounds.stream()
                    .filter(sound -> texts.containsKey(sound.name()))
                    .toList();
            double length = answered.stream().mapToDouble(Sound::seconds).sum();
            SortedMap<String, HeardStore.Heard> heard = new TreeMap<>();
            for (Sound sound : answered) {
                Timing share = new Timing(sound.seconds(), length > 0 ? seconds * sound.seconds() / length : 0);
                heard.put(
                        sound.digest(),
                        new HeardStore.Heard(
                                texts.getOrDefault(sound.name(), ""),
                                share,
                                Instant.now().toString()));
            }
            store.keep(heard);
        }
    }
}
