package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.earshot.recipes.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A format is chosen because it accounts for the whole file, and what it cannot place is named. */
class TranscriptEvidenceTest {
    @TempDir
    Path folder;

    private Cli score(String said, String heard, String options) throws IOException {
        return Cli.call(
                "score " + options + " --ref",
                Files.writeString(folder.resolve("ref"), said.translateEscapes()),
                "--hyp",
                Files.writeString(folder.resolve("hyp"), heard.translateEscapes()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u1 one two (laughs)\\nu2 three                              | u1 one two (laughs)\\nu2 three             | 4 0 0
        u1 one (laughs)\\nu2 three (coughs)                         | u2 three (coughs)\\nu1 one (laughs)        | 4 0 0
        1 (alpha)\\n2 (beta)                                        | 2 (alpha)\\n1 (beta)                       | 2 2 0
        r2 one (a-1)\\nc3 two (a-2)                                 | c3 two (a-2)\\nr3 one (a-1)                | 4 1 0
        f 1 s 0 2 <o,f0,male> one two                               | f 1 0.1 0.3 one\\nf 1 0.5 0.3 four | 2 1 0
        f 1 s 0 2 one\\nf 1 s 2 4 two                               | f 1 0.1 0.3 one\\nf 1 2.5 0.3 two          | 2 0 0
        f 1 s1 0.0 2.0 one (uh)\\nf 1 s1 2.0 4.0 two (um)           | f 1 0.1 0.3 one\\nf 1 2.5 0.3 two          | 4 0 0
        u A 0.1 0.3 one\\nu B 0.1 0.3 two                           | u A 0.1 0.3 one                            | 2 0 1
        u1-A one\\nu1-B two                                         | u1 B 0.1 0.3 two                           | 2 0 1
        """)
    void theRightCounts(String said, String heard, String counts) throws IOException {
        Cli call = score(said, heard, "--json");

        assertThat(call.status()).as(call.err()).isZero();
        JsonNode json = new ObjectMapper().readTree(call.out());
        assertThat(json.get("tokens") + " " + json.get("substitutions") + " " + json.get("deletions"))
                .isEqualTo(counts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {"id": "a", "text": "one"}\\n{"id": "b", "txt": "one"}  | a one\\nb one     | ref:2: it lacks the key 'text'
        a-1\\tthe quince\\t["quince"]\\na-2\\ta knife\\t[]         | a-1 x\\na-2 y     | --ref-columns
        one two (a-1)\\nthree (a-2                              | one two (a-1)     | ref:2: it does not end with an id
        u A 0.1 0.3 one | u A 0.1 0.3 one\\nu B 0.1 0.3 two | hyp:2: the id 'u-B'
        """)
    void theRightRefusal(String said, String heard, String cause) throws IOException {
        Cli call = score(said, heard, "--json");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(cause);
    }

    @Test
    void aStrayByteInUtf8IsNamedByItsLine() throws IOException {
        Path said = Files.writeString(folder.resolve("said"), "u1 it\u2019s\nu2 a ");
        Files.write(said, new byte[] {(byte) 0x83, 'x', '\n'}, StandardOpenOption.APPEND);

        assertThat(Cli.refused("score --ref", said, "--hyp", said)).contains("said:2: not UTF-8");
    }

    @Test
    void jsonHoldsTheDetailsThatAreAskedFor() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(score("u1 a b\\nu2 c", "u1 a x\\nu2 c", "--json --utterances --alignments --confusions 5")
                        .out());

        assertThat(json.get("utterances").findValuesAsText("id")).containsExactly("u1", "u2");
        assertThat(json.at("/utterances/0/substitutions").asInt()).isEqualTo(1);
        assertThat(json.at("/utterances/0/alignment/1/edit").asText()).isEqualTo("substitution");
        assertThat(json.at("/confusions/0/hypothesis").asText()).isEqualTo("x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Year,System,Clean,Car,Notes\\n1980,MFCC,98,61,ours\\n1990,PLP,97,65,2 passes | 'Year'
        Who,Clean,Published,Car,Lab\\nMFCC,98,1980,61,ours\\nPLP,97,1990,65,         | 'Lab'
        Clean,Car,Method,Size (MB)\\n98,61,MFCC,12\\n97,65,PLP,40                    | 'Size (MB)'
        """)
    void aGridsNotesAreLeftOutAndNamed(String grid, String column) throws IOException {
        Cli call = Cli.call("table", Files.writeString(folder.resolve("grid.csv"), grid.translateEscapes()));

        assertThat(call.out()).containsPattern("MFCC +98.00 +61.00 +79.50").containsPattern("PLP +97.00 +65.00 +81.00");
        assertThat(call.err()).contains("left out", column);
    }
}
