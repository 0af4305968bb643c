package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.Sheet;
import org.earshot.corpora.transcript.Transcripts;

/** Kaldi data folders: {@code wav.scp} and {@code text}, with {@code utt2spk} and {@code segments} if there are any. */
final class KaldiLayout implements Layout {
    /** Kaldi's own scripts leave copies in {@code split4} and the like. */
    private static final String LISTS = "((?!split\\d)[^/]+/){0,2}wav\\.scp";

    @Override
    public String description() {
        return "Kaldi data folders (wav.scp and text)";
    }

    @Override
    public boolean recognises(Folder folder) {
        return !folder.matching(LISTS).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        for (Path list : folder.matching(LISTS)) {
            if (Files.exists(list.resolveSibling("text"))) {
                readSet(list, folder, corpus);
            } else {
                corpus.problem(list + ": there is no file named text beside it");
            }
        }
    }

    private static void readSet(Path list, Folder folder, CorpusBuilder corpus) {
        Map<String, Line> files = corpus.byFirstWord(folder.linesIfAny(list));
        Map<String, Line> texts = corpus.byFirstWord(folder.linesIfAny(list.resolveSibling("text")));
        Map<String, Line> speakers = corpus.byFirstWord(folder.linesIfAny(list.resolveSibling("utt2spk")));
        Map<String, Line> segments = corpus.byFirstWord(folder.linesIfAny(list.resolveSibling("segments")));
        String set = Folder.name(list.toAbsolutePath().normalize().getParent());
        Part part = Part.inName(set).orElse(Part.TRAIN);
        Map<String, Line> stretches = segments.isEmpty() ? files : segments;
        stretches.forEach((id, line) -> corpus.attempt(() -> {
            Line text = texts.get(id);
            if (text == null || (!speakers.isEmpty() && !speakers.containsKey(id))) {
                throw line.mistake("'" + id + "' has no line in " + (text == null ? "text" : "utt2spk"));
            }
            String speaker = Optional.ofNullable(speakers.get(id))
                    .map(Line::afterFirstWord)
                    .orElse("");
            corpus.add(
                    line.place(),
                    new Utterance(
                            CorpusBuilder.safeName(id),
                            CorpusBuilder.safeName(speaker),
                            Transcripts.spoken(Line.words(text.afterFirstWord())),
                            segments.isEmpty() ? Recording.of(audio(line, folder)) : segment(line, files, folder),
                            part,
                            Map.of("set", set)));
        }));
        texts.forEach((id, line) -> {
            if (!stretches.containsKey(id)) {
                corpus.problem(
                        line.place() + ": '" + id + "' is not in " + (segments.isEmpty() ? "wav.scp" : "segments"));
            }
        });
    }

    private static Path audio(Line line, Folder folder) {
        if (line.text().endsWith("|")) {
            throw line.mistake("a piped command is never run; convert the audio and name the file");
        }
        return folder.locate(line.file(), line.afterFirstWord());
    }

    private static Recording segment(Line line, Map<String, Line> files, Folder folder) {
        List<String> fields = line.words();
        if (fields.size() != 4) {
            throw line.mistake("expected UTTERANCE RECORDING START END");
        }
        Line recording = files.get(fields.get(1));
        if (recording == null) {
            throw line.mistake("the recording '" + fields.get(1) + "' is not in wav.scp");
        }
        return CorpusBuilder.stretch(audio(recording, folder), new Sheet.Row(line.place(), fields), 2, 3);
    }
}
