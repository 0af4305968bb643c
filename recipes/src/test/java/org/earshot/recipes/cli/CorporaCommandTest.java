package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorporaCommandTest {
    @TempDir
    Path folder;

    private String problemsOf(String rows) throws IOException {
        Whistles.write(folder.resolve("a.wav"), List.of("up"), 1);
        Cli call = Cli.call("corpora check", Files.writeString(folder.resolve("list.csv"), "path,text\n" + rows));
        assertThat(call.status()).isEqualTo(2);
        return call.out().substring(call.out().indexOf("problems: "));
    }

    @Test
    void everyBadRecordingIsListed() throws IOException {
        Files.writeString(folder.resolve("notes.wav"), "not audio");
        assertThat(problemsOf("a.wav,up\ngone.wav,up\nnotes.wav,down\n"))
                .contains("problems: 2", "gone.wav", "notes.wav");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a.wav,\n"})
    void aSheetThatLostItsTranscriptsIsNotCalledSound(String rows) throws IOException {
        assertThat(problemsOf(rows)).contains("list.csv: no utterance has a word");
    }
}
