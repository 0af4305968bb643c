package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.UserPaths;
import org.earshot.corpora.transcript.Transcript;
import org.earshot.corpora.transcript.TranscriptFormat;
import org.earshot.corpora.transcript.Transcripts;

/**
 * A SphinxTrain folder: {@code etc/NAME_train.fileids} with its {@code .transcription}, and audio below {@code wav/}.
 */
final class SphinxLayout implements Layout {
    private static final String LISTS = "(etc/)?[^/]*\\.fileids";

    @Override
    public String name() {
        return "sphinx";
    }

    @Override
    public String description() {
        return "a SphinxTrain folder (etc/*.fileids and *.transcription)";
    }

    @Override
    public boolean recognises(Folder folder) {
        return !folder.matching(LISTS).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        Map<String, Path> audio = new HashMap<>();
        folder.audio().forEach(file -> audio.putIfAbsent(Folder.withoutExtension(folder.relative(file)), file));
        for (Path list : folder.matching(LISTS)) {
            Path plain = list.resolveSibling(Folder.name(list).replaceFirst("(?i)fileids(\\.gz)?$", "transcription"));
            Path transcription = Folder.plainOrGzipped(plain).orElse(plain);
            corpus.accountFor(list);
            corpus.accountFor(transcription);
            if (!Files.exists(transcription)) {
                corpus.problem(list + ": there is no " + transcription.getFileName() + " beside it");
                continue;
            }
            Transcripts transcripts = Transcripts.read(transcription, TranscriptFormat.TRN, folder.text());
            transcripts.problems().forEach(corpus::problem);
            // Names may recur across speakers' folders; then they pair off in order.
            Map<String, Deque<Transcript>> unclaimed = new LinkedHashMap<>();
            transcripts
                    .all()
                    .forEach(one -> unclaimed
                            .computeIfAbsent(
                                    one.id().substring(one.id().lastIndexOf('/') + 1), id -> new ArrayDeque<>())
                            .add(one));
            Part part = Part.inName(Folder.name(list)).orElse(Part.TRAIN);
            for (Line line : folder.text().lines(list)) {
                String path = Normalizer.normalize(line.text().replace('\\', '/'), Normalizer.Form.NFC);
                List<String> steps = List.of(path.split("/", -1));
                String name = CorpusBuilder.safeName(steps.get(steps.size() - 1));
                Transcript transcript =
                        unclaimed.getOrDefault(name, new ArrayDeque<>()).poll();
                if (transcript == null) {
                    corpus.problem(line.place() + ": '" + name + "' has no line in " + transcription.getFileName());
                    continue;
                }
                Path file = audio.getOrDefault(
                        "wav/" + path,
                        audio.getOrDefault(path, UserPaths.resolve(folder.root(), "wav/" + path + ".wav")));
                String speaker = steps.size() > 1 ? CorpusBuilder.safeName(steps.get(steps.size() - 2)) : "";
                String id = corpus.hasId(name) ? speaker + "-" + name : name;
                corpus.add(
                        line.place(),
                        new Utterance(id, speaker, transcript.words(), Recording.of(file), part, Map.of()));
            }
            unclaimed.values().stream()
                    .flatMap(Deque::stream)
                    .forEach(left -> corpus.problem(
                            left.line().place() + ": '" + left.id() + "' is not in " + list.getFileName()));
        }
    }
}
