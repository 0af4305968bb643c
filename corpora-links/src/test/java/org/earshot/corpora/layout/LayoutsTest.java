package org.earshot.corpora.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.text.TextDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layouts only need files to exist, so the recordings here are empty. */
class LayoutsTest {
    @TempDir
    Path root;

    private Corpus read(String... files) {
        return new Tree(root).with(files).read();
    }

    private List<String> outline(Corpus corpus) {
        assertThat(corpus.problems()).isEmpty();
        return corpus.utterances().stream()
                .map(one -> String.join(
                        " ",
                        one.id(),
                        one.speaker(),
                        one.part().label(),
                        one.words().toString(),
                        root.relativize(one.recording().file()).toString(),
                        new TreeMap<>(one.columns()).toString()))
                .toList();
    }

    @Test
    void kaldiFoldersGiveTheirPartsSpeakersAndSegments() throws IOException {
        Corpus corpus = read(
                "audio/a b.wav",
                "audio/long.wav",
                "data/train/wav.scp=u1 audio/a b.wav",
                "data/train/text=u1 はい いいえ",
                "data/train/utt2spk=u1 ann",
                "data/test/wav.scp=r ../../audio/long.wav",
                "data/test/text=u2 はい",
                "data/test/segments=u2 r 1.5 2.25");

        assertThat(outline(corpus))
                .containsExactly(
                        "u1 ann train [はい, いいえ] audio/a b.wav {set=train}", "u2  test [はい] audio/long.wav {set=test}");
        assertThat(corpus.utterances().get(1).recording().endSeconds()).isEqualTo(2.25);
    }

    @Test
    void aPipedCommandIsRefusedAndEveryOtherProblemListedToo() throws IOException {
        Corpus corpus =
                read("a.wav", "wav.scp=u1 touch ran |\nu2 gone.wav | u3 a.wav | u3 a.wav", "text=u1 a | u2 b | u4 c");

        assertThat(String.join("\n", corpus.problems()))
                .contains(
                        "wav.scp:1: a piped command is never run",
                        "wav.scp:2: no such audio",
                        "wav.scp:4: the id 'u3' is used twice",
                        "'u3' has no line in text",
                        "text:3: 'u4' is not in wav.scp");
    }

    @Test
    void htkListsMayShareFilesAndNamesMayRecur() throws IOException {
        Corpus corpus = read(
                "x/1.raw",
                "y/1.raw",
                "a_train.scp=x\\1.raw",
                "b_train.scp=x/1.raw x/1.mfc",
                "test.list=y/1.raw",
                "words.mlf=#!MLF!# | \"*/x/1.lab\" | sil | ichi | . | \"*/y/1.lab\" | ni | sp | san | .");

        assertThat(outline(corpus))
                .containsExactly(
                        "x_1  train [ichi] x/1.raw {list=a_train b_train}", "y_1  test [ni, san] y/1.raw {list=test}");
    }

    @Test
    void aSpreadsheetKeepsItsOwnColumns() throws IOException {
        Corpus corpus = read(
                "é/1.wav",
                "2.wav",
                "notes.csv=a,b | 1,2",
                "list.csv=My recordings;;;; | Path;Text;Speaker;Split;Microphone | é\\1.wav;\"oui;"
                        + " non\";Zoé B;Train;close | 2.wav;non;Al;VALIDATION;far");

        assertThat(outline(corpus))
                .containsExactly(
                        "1 Zoé_B train [oui;, non] é/1.wav {microphone=close}",
                        "2 Al development [non] 2.wav {microphone=far}");
        assertThat(new CorpusReader(TextDecoder.automatic())
                        .read(root.resolve("list.csv"))
                        .utterances())
                .isEqualTo(corpus.utterances());
    }

    @Test
    void wordFoldersAreSplitBySpeakerWhereNamesGiveOne() throws IOException {
        Corpus corpus =
                read("yes/aa_nohash_0.wav", "نعم/bb/1.wav", "_background_noise_/fan.wav", "yes/._aa_nohash_0.wav");

        assertThat(outline(corpus))
                .containsExactly(
                        "yes_aa_nohash_0 aa train [yes] yes/aa_nohash_0.wav {}",
                        "نعم_bb_1 bb test [نعم] نعم/bb/1.wav {}");
        assertThat(corpus.split()).isEqualTo("by speaker: train aa; development 0 speakers; test bb");
    }

    @Test
    void auroraPathsGiveWordsSetsAndNoisesInEitherCase() throws IOException {
        Corpus corpus = read(
                "speechdata/train/clean/mah_139oa.08",
                "speechdata/train/n2_snr5/mah_139oa.08",
                "speechdata/TESTB/N1_SNR-5/FBA_ZB.08");

        assertThat(outline(corpus))
                .containsExactly(
                        "FBA-ZB+B_N1_SNR-5 FBA test [zero] speechdata/TESTB/N1_SNR-5/FBA_ZB.08"
                                + " {noise=restaurant, set=B, snr=-5}",
                        "MAH-139OA+clean_CLEAN MAH train [one, three, nine, oh]"
                                + " speechdata/train/clean/mah_139oa.08 {set=clean}",
                        "MAH-139OA+multi_N2_SNR5 MAH train [one, three, nine, oh]"
                                + " speechdata/train/n2_snr5/mah_139oa.08 {noise=babble, set=multi, snr=5}");
    }

    @Test
    void aFolderOfAnotherKindIsToldWhatIsExpected() {
        assertThatThrownBy(() -> read("one.wav")).hasMessageContainingAll("no corpus found", "wav.scp", "CSV");
    }
}
