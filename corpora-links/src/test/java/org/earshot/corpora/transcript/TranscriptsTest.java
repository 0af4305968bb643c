package org.earshot.corpora.transcript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.earshot.corpora.text.TextDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranscriptsTest {
    @TempDir
    Path folder;

    private Transcripts read(String text) throws IOException {
        return Transcripts.read(
                Files.writeString(folder.resolve("said.txt"), text.replace('|', '\n')), TextDecoder.automatic());
    }

    private PronouncingDictionary dictionary(String text) throws IOException {
        return PronouncingDictionary.read(
                Files.writeString(folder.resolve("words.dic"), text.replace('|', '\n')), TextDecoder.automatic());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            TRN   @ a café (u1)|b (u2)
            TRN   @ <s> a(2) <sil> café </s> (u1 -5123)|++BREATH++ b(u2)
            KALDI @ u1 a café|u2 b(2)
            CTM   @ ;; made by hand|u1 1 0.9 0.2 café 0.8|u1 1 0.10 0.3 a|u2 A 0 1 b
            MLF   @ #!MLF!#|"*/u1.lab"|sil|a|sp|caf\\303\\251|.|"/data/u2.rec"|0 900 b -51.2|///|c|.
            """)
    void everyFormatGivesTheSameWords(TranscriptFormat format, String text) throws IOException {
        Transcripts read = read(text);

        assertThat(read.format()).isEqualTo(format);
        assertThat(read.problems()).isEmpty();
        assertThat(read.all())
                .extracting(Transcript::id, Transcript::words)
                .containsExactly(tuple("u1", List.of("a", "café")), tuple("u2", List.of("b")));
    }

    @Test
    void digitsWrittenAsFiguresAreNotTakenForTimes() throws IOException {
        assertThat(read("u1 1 2 3 4|u2 5 6 7 8 9").all().get(0).words()).containsExactly("1", "2", "3", "4");
        assertThat(read("1 2 (7)|(8)").all()).extracting(Transcript::id).containsExactly("7", "8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a (u1)|b (u2)|c (u3            @ said.txt:3: it does not end with an id
            a (u1)||b (u1)                 @ said.txt:3: the id 'u1' is repeated from line 1
            turn it on|fan off             @ said.txt:1: it is not clear whether 'turn' is an id
            u 1 0.1 0.2 a|u 1 0.3 0.1 b|u 1 0.5 @ said.txt:3: expected ID CHANNEL
            '#!MLF!#|"a.lab"|x|"b.lab"|y|.' @ said.txt:2: this entry does not end
            """)
    void aDamagedLineIsNamed(String text, String message) throws IOException {
        List<String> problems = new ArrayList<>();
        read(text).byId(problems::add);

        assertThat(problems).singleElement().asString().contains(message);
    }

    @Test
    void aWeightIsNoPhoneHoweverItIsWritten() throws IOException {
        assertThat(dictionary("one 1 W AH N|won 0.5 W AH N|wan 1e-3 0.2 1.05 0.9 W AH N")
                        .phonesOf(List.of("one", "won", "wan")))
                .hasSize(9)
                .containsOnly("W", "AH", "N");
        assertThat(dictionary("ty 1 t|ka k a").phonesOf(List.of("ty"))).containsExactly("1", "t");
    }

    @Test
    void stressCanBeDropped() throws IOException {
        assertThat(dictionary("THE DH AH0|THE DH AH1|THE DH IY0|ja j ˈa")
                        .withoutStress()
                        .pronunciations()
                        .toString())
                .isEqualTo("{THE=[[DH, AH], [DH, IY]], ja=[[j, a]]}");
    }

    @Test
    void dictionariesOfOtherToolkitsGiveTheirVariantsInOrder() throws IOException {
        PronouncingDictionary read =
                dictionary(";;; cmudict|A AH|A(2) EY # the letter|<s> SIL|B [b] B IY sp|C 0.7 S IY|C 0.3 K");

        assertThat(read.pronunciations().toString()).isEqualTo("{A=[[AH], [EY]], B=[[B, IY]], C=[[S, IY], [K]]}");
        assertThat(read.speltAs(List.of("a", "B")).phonesOf(List.of("a", "B"))).containsExactly("AH", "B", "IY");
        assertThatThrownBy(() -> dictionary("A AH|B|C"))
                .hasMessageContainingAll("words.dic:2: 'B' has no phones", "words.dic:3");
    }
}
