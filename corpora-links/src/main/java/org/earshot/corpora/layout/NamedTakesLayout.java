package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Digits;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;

/**
 * Files named as in the Free Spoken Digit Dataset and AudioMNIST: {@code <word>_<speaker>_<take>.wav}. A digit is spelt
 * out.
 */
final class NamedTakesLayout implements Layout {
    private static final Pattern NAME = Pattern.compile("([^_]+)_(.+)_(\\d{1,9})\\.\\w+");

    @Override
    public String name() {
        return "named-takes";
    }

    @Override
    public String description() {
        return "recordings named WORD_SPEAKER_TAKE.wav";
    }

    @Override
    public boolean recognises(Folder folder) {
        List<Path> audio = folder.audio();
        return 2
                        * audio.stream()
                                .map(Folder::name)
                                .filter(NAME.asMatchPredicate())
                                .count()
                > audio.size();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        for (Path file : folder.audio()) {
            Matcher name = NAME.matcher(Folder.name(file));
            if (!name.matches()) {
                corpus.accountFor(file);
                corpus.problem(file + ": not named WORD_SPEAKER_TAKE, as the other recordings are");
                continue;
            }
            String label = CorpusBuilder.safeName(name.group(1));
            String word = label.matches("[0-9]") ? Digits.WORDS.get(Integer.parseInt(label)) : label;
            String speaker = CorpusBuilder.safeName(name.group(2));
            String id = speaker + "-" + label + "_" + name.group(3);
            corpus.addListed(
                    file.toString(),
                    new Utterance(
                            id, speaker, List.of(word), Recording.of(file), Part.TRAIN, Map.of("take", name.group(3))),
                    Folder.name(file.getParent()),
                    Stream.of(folder.relative(file).split("/", -1))
                            .skip(folder.sharedFolders())
                            .filter(step -> step.matches(WordFoldersLayout.PART) && !step.equals(label))
                            .findFirst()
                            .flatMap(Part::inName));
        }
    }
}
