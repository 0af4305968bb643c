package org.earshot.corpora.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A layout is chosen, and read, by all that a folder holds. */
class WholeInputTest {
    private static final String CUT = """
        {"channel": [0, 1], "duration": 5, "id": "c%s", "start": %s, "type": "MultiCut",
         "recording": {"channel_ids": [0, 1], "duration": 20, "id": "r", "sampling_rate": 8000, "sources": [
           {"channels": [0], "source": "left.wav", "type": "file"},
           {"channels": [1], "source": "right.wav", "type": "file"}]},
         "supervisions": [%s]}""";
    private static final String SUPERVISION = "{\"channel\": [0, 1], \"duration\": 2, \"id\": \"u\","
            + " \"recording_id\": \"r\", \"start\": %s, \"text\": \"%s\"}";

    @TempDir
    Path root;

    private Tree tree(String... files) {
        return new Tree(root).with(files);
    }

    private static String indented(String json) throws IOException {
        return new ObjectMapper().readTree(json).toPrettyString();
    }

    @Test
    void trainBesideOtherWordsIsAWord() {
        assertThat(tree("bus/s1/1.wav", "bus/s2/1.wav", "car/s1/1.wav", "train/s1/1.wav", "train/s2/1.wav")
                        .outline())
                .containsExactly(
                        "bus/s1/1.wav [bus] s1",
                        "bus/s2/1.wav [bus] s2",
                        "car/s1/1.wav [car] s1",
                        "train/s1/1.wav [train] s1",
                        "train/s2/1.wav [train] s2");
    }

    @Test
    void aFolderNamedForWhatIsSaidIsNoPart() {
        assertThat(tree("go/s1/1.wav", "go/s1/1.txt=go", "test/s2/2.wav", "test/s2/2.txt=test")
                        .outline())
                .containsExactly("go/s1/1.wav [go] s1", "test/s2/2.wav [test] s2");
    }

    @Test
    void anUnassignedRowIsInNoPartAndIsCounted() {
        Tree tree = tree(
                "audios/1.wav",
                "audios/2.wav",
                "audios/3.wav",
                "list.tsv=audio_file\ttranscription\tsplit | 1.wav\tyes\ttrain"
                        + " | 2.wav\tno\ttest | 3.wav\tyes\tunassigned");

        assertThat(tree.outline()).containsExactly("audios/1.wav [yes] train", "audios/2.wav [no] test");
        assertThat(tree.read().warnings()).singleElement().asString().contains("in no part", "(1)", "list.tsv:4");
    }

    @Test
    void aDurationOfZeroIsTheWholeFile() {
        assertThat(tree(
                                "a.wav",
                                "b.wav",
                                "m.jsonl={\"audio_filepath\": \"a.wav\", \"duration\": 0, \"text\": \"yes\"} | "
                                        + "{\"audio_filepath\": \"b.wav\", \"offset\": 1,"
                                        + " \"duration\": 0.0, \"text\": \"no\"}")
                        .outline())
                .containsExactly("a.wav [yes]", "b.wav@1.0-Infinity [no]");
    }

    @Test
    void anEntryWithoutItsTextIsAProblem() {
        assertThat(tree(
                                "a.wav",
                                "b.wav",
                                "m.jsonl={\"path\": \"a.wav\", \"text\": \"yes\"}"
                                        + " | {\"path\": \"b.wav\", \"txt\": \"no\"}")
                        .read()
                        .problems())
                .singleElement()
                .asString()
                .contains("m.jsonl:2: it lacks the key 'text'");
    }

    @Test
    void indentedCutsThatShareASupervisionAndHaveAFileForEachChannelAreRead() throws IOException {
        String cuts = "[" + CUT.formatted(1, 0, SUPERVISION.formatted(4.1, "yes")) + ","
                + CUT.formatted(2, 5, SUPERVISION.formatted(-0.9, "%s")) + "," + CUT.formatted(3, 10, "") + "]";
        Tree tree = tree("left.wav", "right.wav", "cuts.json=" + indented(cuts.formatted("yes")));

        assertThat(tree.outline()).containsExactly("left.wav@4.1-6.1 [yes]");
        assertThat(tree.read().warnings()).hasSize(2).first().asString().contains("only the first is read");
        assertThat(tree("cuts.json=" + indented(cuts.formatted("no"))).read().problems())
                .singleElement()
                .asString()
                .contains("used twice");
    }

    @Test
    void anIndentedTableShowsAllItsKeys() throws IOException {
        String others =
                IntStream.range(0, 30).mapToObj(n -> "\"k" + n + "\": 1, ").collect(Collectors.joining());

        assertThat(tree("a.wav", "m.json=" + indented("[{" + others + "\"path\": \"a.wav\", \"text\": \"yes\"}]"))
                        .outline())
                .containsExactly("a.wav [yes]");
    }

    @Test
    void parquetIsNamedWithACommandThatUnpacksIt() {
        assertThatThrownBy(() ->
                        tree("README.md", "data/test-00000-of-00001.parquet").read())
                .hasMessageContainingAll("Hugging Face", "pip install pyarrow", "python3 - '" + root + "'");
    }
}
