package org.earshot.corpora.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts in which today's corpora are published. */
class PublicLayoutsTest {
    private static final String STEREO =
            "{'id':'r','sampling_rate':8000,'sources':[{'type':'file','channels':[0,1],'source':'call.wav'}]}";

    @TempDir
    Path root;

    private Tree tree(String... files) {
        return new Tree(root)
                .with(Stream.of(files)
                        .map(file -> file.contains(".json") ? file.replace('\'', '"') : file)
                        .toArray(String[]::new));
    }

    @Test
    void speechCommandsKeepsItsOwnListsAndLeavesItsNoiseOut() {
        Tree tree = tree(
                "yes/1f00aa01_nohash_0.wav",
                "no/2e11bb02_nohash_0.wav",
                "no/3d22cc03_nohash_1.wav",
                "_background_noise_/fan.wav",
                "testing_list.txt=no/2e11bb02_nohash_0.wav",
                "validation_list.txt=no/3d22cc03_nohash_1.wav",
                "README.md=Words");

        assertThat(tree.outline())
                .containsExactly(
                        "no/2e11bb02_nohash_0.wav [no] 2e11bb02 test",
                        "no/3d22cc03_nohash_1.wav [no] 3d22cc03 development",
                        "yes/1f00aa01_nohash_0.wav [yes] 1f00aa01 train");
        assertThat(tree.read().warnings()).singleElement().asString().contains("_background_noise_/fan.wav");
    }

    @Test
    void numberedSpeakersInWordFoldersAreNotTheWords() {
        assertThat(tree("dataset/left/00000001_NO_01.wav", "dataset/right/00000002_NO_01.wav", "background_noise/a.wav")
                        .outline())
                .containsExactly(
                        "dataset/left/00000001_NO_01.wav [left] 00000001",
                        "dataset/right/00000002_NO_01.wav [right] 00000002");
    }

    @Test
    void audioMnistHasAFolderForEachSpeaker() {
        Tree tree = tree(
                "data/01/0_01_0.wav", "data/02/7_02_0.wav", "data/audioMNIST_meta.txt={ | \"01\": {\"age\": 30} | }");

        assertThat(tree.outline()).containsExactly("data/01/0_01_0.wav [zero] 01", "data/02/7_02_0.wav [seven] 02");
        assertThat(tree.read().warnings()).isEmpty();
    }

    @Test
    void namedTakesKeepTheFoldersOfTheirParts() {
        assertThat(tree("train/yes_ann_1.wav", "train/no_ann_1.wav", "test/yes_bob_1.wav")
                        .outline())
                .containsExactly(
                        "test/yes_bob_1.wav [yes] bob test",
                        "train/no_ann_1.wav [no] ann train",
                        "train/yes_ann_1.wav [yes] ann train");
    }

    @Test
    void libriSpeechGivesItsReadersAndSubsets() {
        Tree tree = tree(
                "train-clean-100/19/198/19-198-0000.flac",
                "train-clean-100/19/198/19-198.trans.txt=19-198-0000 HELLO WORLD",
                "dev-clean/84/1/84-1-0000.flac",
                "dev-clean/84/1/84-1.trans.txt=84-1-0000 GO",
                "SPEAKERS.TXT=19 | F");

        assertThat(tree.outline())
                .containsExactly(
                        "dev-clean/84/1/84-1-0000.flac [GO] 84 development",
                        "train-clean-100/19/198/19-198-0000.flac [HELLO, WORLD] 19 train");
        assertThat(tree.read().warnings()).isEmpty();
    }

    @Test
    void timitGivesWordsWithoutTheirTimes() {
        Tree tree = tree(
                "TRAIN/DR1/FCJF0/SA1.WAV",
                "TRAIN/DR1/FCJF0/SA1.WAV.wav",
                "TRAIN/DR1/FCJF0/SA1.TXT=0 46797 She had.",
                "TRAIN/DR1/FCJF0/SA1.WRD=3050 5723 she | 5723 10337 had",
                "TRAIN/DR1/FCJF0/SA1.PHN=0 3050 h#",
                "test/dr2/mabc0/sx9.wav",
                "test/dr2/mabc0/sx9.txt=0 9000 Don't ask, Bob!");

        assertThat(tree.outline())
                .containsExactly(
                        "TRAIN/DR1/FCJF0/SA1.WAV [she, had] fcjf0 train",
                        "test/dr2/mabc0/sx9.wav [don't, ask, bob] mabc0 test");
        assertThat(tree.read().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "u1.lab=hello world",
                "u1.txt=hello | world",
                "u1.wav.txt=hello world",
                "u1.lab=0 2500000 sil | 2500000 5000000 hello -3.5 | 5000000 7000000 world",
                "u1.txt=0.5\t1.0\thello | 1.0\t1.5\tworld"
            })
    void aFileBesideEachRecordingGivesItsWords(String sidecar) {
        assertThat(tree("s1/u1.wav", "s1/" + sidecar, "s2/u1.wav", "s2/" + sidecar)
                        .outline())
                .containsExactly("s1/u1.wav [hello, world] s1", "s2/u1.wav [hello, world] s2");
    }

    @Test
    void transcriptsMayLieInAParallelFolderAndStartWithFigures() {
        assertThat(tree("wav48/p1/a.wav", "txt/p1/a.txt=4 7 2", "wav48/p2/a.wav", "txt/p2/a.txt=stop")
                        .outline())
                .containsExactly("wav48/p1/a.wav [4, 7, 2] p1", "wav48/p2/a.wav [stop] p2");
    }

    @Test
    void commonVoiceUsesItsPartsAndItsLooseQuotes() {
        String header = "client_id\tpath\tsentence | ";
        String training = "a\t1.mp3\t\"go left | b\t2.mp3\t\"\"\"Stop\"\"\" | c\t3.mp3\tgo right\"";
        Tree tree = tree(
                "clips/1.mp3",
                "clips/2.mp3",
                "clips/3.mp3",
                "clips/4.mp3",
                "clips/5.mp3",
                "train.tsv=" + header + training,
                "test.tsv=" + header + "d\t4.mp3\tyes",
                "validated.tsv=" + header + training,
                "invalidated.tsv=" + header + "e\t5.mp3\tno");

        assertThat(tree.outline())
                .containsExactly(
                        "clips/1.mp3 [\"go, left] a train",
                        "clips/2.mp3 [\"Stop\"] b train",
                        "clips/3.mp3 [go, right\"] c train",
                        "clips/4.mp3 [yes] d test");
        assertThat(tree.read().warnings()).anyMatch(warning -> warning.contains("left out (1): clips/5.mp3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list.csv=path,text,offset,duration | long.wav,yes,0,3 | long.wav,no,3,3",
                "list.csv.gz=path,text,start_ms,end_ms | long.wav,yes,0,3000 | long.wav,no,3000,6000",
                "manifest.json={'audio_filepath':'/gone/long.wav','offset':0,'duration':3,'text':'yes'} |"
                        + " {'audio_filepath':'long.wav','offset':3,'duration':3.0,'text':'no'}",
                "list.json=[ | {'audio':{'path':'long.wav'},'start':0,'end':3,'sentence':'yes'}, |"
                        + " {'audio':{'path':'long.wav'},'start':3,'end':6,'sentence':'no'}]"
            })
    void tablesGiveSegmentsInAnyOfTheUsualWays(String list) {
        assertThat(tree("long.wav", list).outline()).containsExactly("long.wav@0.0-3.0 [yes]", "long.wav@3.0-6.0 [no]");
    }

    @Test
    void huggingFacesMetadataTakesItsPartsFromFolders() {
        List<String> expected = List.of("data/test/1.wav [no] test", "data/train/1.wav [yes] train");
        Tree apart = new Tree(root.resolve("a"))
                .with(
                        "data/train/1.wav",
                        "data/test/1.wav",
                        "data/train/metadata.csv=file_name,transcription | 1.wav,yes",
                        "data/test/metadata.csv=file_name,transcription | 1.wav,no");
        Tree together = new Tree(root.resolve("b"))
                .with(
                        "data/train/1.wav",
                        "data/test/1.wav",
                        "metadata.csv=file_name,transcription | data/train/1.wav,yes | data/test/1.wav,no");

        assertThat(apart.outline()).isEqualTo(expected);
        assertThat(together.outline()).isEqualTo(expected);
    }

    @Test
    void lhotseSupervisionsPickTheirChannels() {
        assertThat(tree(
                                "call.wav",
                                "recordings.jsonl.gz=" + STEREO,
                                "supervisions.jsonl.gz={'id':'u','recording_id':'r','start':1,'duration':2"
                                        + ",'channel':1,'text':'yes','speaker':'ann'}")
                        .outline())
                .containsExactly("call.wav#2@1.0-3.0 [yes] ann");
    }

    @Test
    void aLhotseCutCountsFromItsOwnStartAndIsRefusedIfPerturbed() {
        String cut = "{'id':'c','start':10,'duration':5,'supervisions':[{'id':'u','recording_id':'r','start':1"
                + ",'duration':2,'channel':0,'text':'yes'}],'recording':%s}";

        assertThat(tree("call.wav", "cuts.jsonl=" + cut.formatted(STEREO)).outline())
                .containsExactly("call.wav#1@11.0-13.0 [yes]");
        assertThat(tree("cuts.jsonl=" + cut.formatted(STEREO.replace("'id'", "'transforms':[{'name':'Speed'}],'id'")))
                        .read()
                        .problems())
                .singleElement()
                .asString()
                .contains("cuts.jsonl:1: the transform 'Speed'");
    }

    @Test
    void kaldiSegmentsCountChannelsFromZero() {
        assertThat(tree(
                                "call.wav",
                                "wav.scp=call call.wav",
                                "segments=u1 call 0 1 0 | u2 call 0 1 1",
                                "text=u1 low | u2 high")
                        .outline())
                .containsExactly("call.wav#1@0.0-1.0 [low]", "call.wav#2@0.0-1.0 [high]");
    }

    @Test
    void kaldiSubsetsCountOnceAndAHeldOutOneStaysOutOfTraining() {
        Tree tree = tree(
                "a.wav",
                "b.wav",
                "c.wav",
                "data/all/wav.scp=a a.wav | b b.wav | c c.wav",
                "data/all/text=a x | b y | c z",
                "data/train/wav.scp=a a.wav | b b.wav",
                "data/train/text=a x | b y",
                "data/train_1k/wav.scp=a a.wav",
                "data/train_1k/text=a x",
                "data/train_dev/wav.scp=b b.wav",
                "data/train_dev/text=b y",
                "data/test/wav.scp=c c.wav",
                "data/test/text=c z");

        assertThat(tree.outline()).containsExactly("a.wav [x] train", "b.wav [y] development", "c.wav [z] test");
        assertThat(tree.read().warnings())
                .singleElement()
                .asString()
                .contains("'b' are listed for both train and development");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            flac -c -d -s a.flac                                                    @ 0 @ 0
            cat a.flac                                                              @ 0 @ 0
            /opt/bin/sph2pipe -f wav -p -c 2 a.flac                                 @ 2 @ 0
            sox "a.flac" -r 16k -b 16 -c 1 -t wav - remix 2                         @ 2 @ 16000
            sph2pipe -f wav -c 1 a.flac |sox -t wav - -t wav - rate 8000            @ 1 @ 8000
            ffmpeg -v 8 -i a.flac -ar 16000 -ac 1 -f wav pipe:1 2>/dev/null         @ 0 @ 16000
            """)
    void theUsualConversionsAreUnderstood(String command, int channel, int rate) {
        assertThat(tree("a.flac", "wav.scp=a " + command + " |", "text=a low")
                        .read()
                        .utterances())
                .extracting(Utterance::recording)
                .containsExactly(
                        Recording.of(root.resolve("a.flac")).onChannel(channel).resampled(rate));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            sox a.flac -t wav - speed 0.9         @ the effect 'speed' would change the sound
            sox -v 2 a.flac -t wav -              @ the option '-v' of sox
            sox a.flac b.flac -t wav -            @ exactly one file
            sph2pipe -t 1:2 a.flac                @ the option '-t' of sph2pipe
            ffmpeg -ss 3 -i a.flac -f wav -       @ the option '-ss' of ffmpeg
            flac -dc a.flac; touch ran            @ needs a shell
            wav-reverberate a.flac -              @ 'wav-reverberate' is not one of
            """)
    void anyOtherCommandIsRefusedWithItsCause(String command, String cause) {
        assertThat(tree("a.flac", "wav.scp=a " + command + " |", "text=a low")
                        .read()
                        .problems())
                .singleElement()
                .asString()
                .contains("wav.scp:1: a piped command is never run", cause);
    }

    @Test
    void aurorasOwnScriptsAreNotTakenForTheCorpus() {
        Tree tree = tree(
                "SPEECHDATA/TRAIN/CLEAN/FAA_1A.08",
                "SPEECHDATA/TESTA/N1_SNR20/MAH_2A.08",
                "RECOGNIZER/LABELS/N1.MLF=#!MLF!# | \"*/MAH_2A.lab\" | two | .",
                "RECOGNIZER/SCRIPTS/NOISE1.SCP=MAH_2A.mfc");

        assertThat(tree.outline())
                .containsExactly(
                        "SPEECHDATA/TESTA/N1_SNR20/MAH_2A.08 [two] MAH test",
                        "SPEECHDATA/TRAIN/CLEAN/FAA_1A.08 [one] FAA train");
        assertThat(tree.read().warnings()).isEmpty();
    }
}
