package org.earshot.corpora.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.text.TextDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said when a folder is not plainly one thing, and how the user settles it. */
class RecognitionTest {
    @TempDir
    Path root;

    private Tree tree(String... files) {
        return new Tree(root).with(files);
    }

    @Test
    void unknownHeadingsAreQuotedAndCanBeNamed() {
        Tree tree = tree(
                "ann/1.wav",
                "bob/1.wav",
                "list.csv=Clip,Words spoken,Who | ann/1.wav,lights on,ann | bob/1.wav,fan off,bob");

        assertThatThrownBy(tree::read)
                .hasMessageContainingAll(
                        "list.csv:1", "'Clip', 'Words spoken', 'Who'", "--columns", "--layout word-folders");
        assertThat(tree.outline(tree.read("", Map.of("path", "Clip", "text", "words spoken", "speaker", "Who"))))
                .containsExactly("ann/1.wav [lights, on] ann", "bob/1.wav [fan, off] bob");
        assertThatThrownBy(() -> tree.read("", Map.of("path", "Clip", "text", "Said")))
                .hasMessageContaining("no heading 'Said' among");
        assertThat(tree.read("word-folders", Map.of()).vocabulary()).containsExactly("ann", "bob");
    }

    @Test
    void aTableWithNoHeaderIsReadByItsColumnsNumbers() {
        Tree tree = tree(
                "wavs/LJ-1.wav", "wavs/LJ-2.wav", "metadata.csv=LJ-1|No. 1|number one | LJ-2|\"Go, he said|go he said");

        assertThatThrownBy(tree::read).hasMessageContainingAll("metadata.csv:1", "if there is no header");
        assertThat(tree.outline(tree.read("", Map.of("path", "1", "text", "3"))))
                .containsExactly("wavs/LJ-1.wav [number, one]", "wavs/LJ-2.wav [go, he, said]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "said.txt=ann-1 lights on | bob-1 fan off",
                "all.trn=lights on (ann-1)",
                "ann/ann-1.TextGrid=File type",
                "transcripts.xlsx"
            })
    void wordsAreNotTakenFromPathsWhileATranscriptLiesUnread(String transcript) {
        assertThatThrownBy(tree("ann/ann-1.wav", "bob/bob-1.wav", transcript)::read)
                .hasMessageContainingAll(
                        transcript.replaceFirst("=.*", ""), "looks like a transcript", "--layout word-folders");
    }

    @Test
    void twoReadingsThatDisagreeNeedTheUser() {
        Tree tree = tree("a.wav", "b.wav", "a.lab=y eh s", "b.lab=n ow", "list.csv=path,text | a.wav,yes | b.wav,no");

        assertThatThrownBy(tree::read)
                .hasMessageContainingAll("two ways", "'yes' with --layout table", "'y eh s' with --layout lab");
        assertThat(tree.read("csv", Map.of()).vocabulary()).containsExactly("no", "yes");
    }

    @Test
    void namesAndFoldersThatDisagreeNeedTheUser() {
        Tree tree = tree("yes/ann_near_1.wav", "no/bob_far_2.wav");

        assertThatThrownBy(tree::read).hasMessageContainingAll("--layout named-takes", "--layout word-folders");
        Corpus corpus = tree.read("{word}/{speaker}_{mic}_*.wav", Map.of());
        assertThat(tree.outline(corpus)).containsExactly("no/bob_far_2.wav [no] bob", "yes/ann_near_1.wav [yes] ann");
        assertThat(corpus.columns()).containsExactly("mic");
    }

    @ParameterizedTest
    @CsvSource({
        "s1/1.wav, s2/1.wav",
        "19/a.wav 103/a.wav, 226/a.wav",
        "train/1.wav, test/1.wav",
        "ann_yes_1.wav, bob_no_1.wav",
        "ann/yes/1.wav, bob/no/1.wav"
    })
    void pathsThatGiveNoLikelyWordsAreRefused(String some, String another) {
        assertThatThrownBy(tree(some.split(" ")).with(another)::read)
                .hasMessageContainingAll("the words would be", "--layout '{word}");
    }

    @Test
    void aPatternCanGiveDigitsPartsAndAnyExtension() {
        Tree tree = tree("train/ann/ann-407.wav", "test/bob/bob-9.flac", "test/bob/notes.wav");
        Corpus corpus = tree.read("{split}/{speaker}/{speaker}-{digits}", Map.of());

        assertThat(tree.outline(corpus))
                .containsExactly(
                        "test/bob/bob-9.flac [nine] bob test", "train/ann/ann-407.wav [four, zero, seven] ann train");
        assertThat(corpus.warnings()).singleElement().asString().contains("test/bob/notes.wav");
        assertThatThrownBy(() -> tree.read("{word}.wav", Map.of()))
                .hasMessageContaining("the first recording is test/bob/bob-9.flac");
        assertThatThrownBy(() -> tree.read("kaldy", Map.of())).hasMessageContainingAll("no layout 'kaldy'", "kaldi");
    }

    @Test
    void whatIsLeftOverIsNamedButARunsOwnFolderIsNot() {
        Tree tree = tree(
                "a.wav",
                "b.wav",
                "c.m4a",
                "take4",
                "list.csv=path,text | a.wav,yes | b.wav,no",
                "more.csv=clip,said | c.m4a,go",
                "out/.earshot-run",
                "out/ref/all.trn=yes (a)");

        assertThat(tree.read().warnings())
                .hasSize(3)
                .satisfiesExactly(
                        warning -> assertThat(warning).endsWith("(1): c.m4a"),
                        warning -> assertThat(warning).endsWith("(1): take4"),
                        warning -> assertThat(warning).contains("--layout").endsWith("(1): more.csv"));
    }

    @Test
    void caseIsWarnedOfAndCanBeTakenOut() {
        Tree tree = tree(
                "1.wav", "2.wav", "3.wav", "list.csv=path,text,speaker | 1.wav,yes,s1 | 2.wav,Yes,S1 | 3.wav,Yes.,s2");

        assertThat(tree.read().speakers()).containsExactly("s1", "s2");
        assertThat(String.join("\n", tree.read().warnings()))
                .contains("S1 / s1", "Yes / Yes. / yes", "--normalise basic");
        Corpus merged = new CorpusReader(TextDecoder.automatic()).read(root, new LayoutChoice("", Map.of(), true));
        assertThat(merged.vocabulary()).containsExactly("yes");
        assertThat(merged.warnings()).anyMatch(warning -> warning.contains("the same one word"));
    }

    @Test
    void oneSpeakerAndWordsLikeIdsAreWarnedOf() {
        assertThat(tree("1.wav", "2.wav", "list.csv=path,label,speaker | 1.wav,utt01,ann | 2.wav,utt02,ann")
                        .read()
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("look like ids: utt01, utt02"),
                        warning -> assertThat(warning).contains("only one speaker, ann"));
    }

    @Test
    void oneRecordingCannotHaveTwoTranscripts() {
        assertThat(tree("long.wav", "list.csv=id,path,text,from,to | a,long.wav,yes,0,3 | b,long.wav,no,3,6")
                        .read()
                        .problems())
                .singleElement()
                .asString()
                .contains("list.csv:3: the same recording has other words at", "list.csv:2");
    }

    @Test
    void aMissingRecordingIsNotReplacedByItsNamesake() {
        assertThat(tree("s2/1.wav", "list.csv=path,text | s1/1.wav,yes | s2/1.wav,no")
                        .read()
                        .problems())
                .singleElement()
                .asString()
                .contains("list.csv:2: no such audio file");
    }

    @Test
    void aQuotationMarkThatTakesInOtherRowsIsRefused() {
        assertThatThrownBy(tree("1.wav", "2.wav", "list.csv=path,text | 1.wav,\"go left | 2.wav,go right\"")::read)
                .hasMessageContaining("list.csv:2: a quotation mark opens here");
    }
}
