package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Parrot;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.folder.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An outside program's stored answers are used only while what they depend on is the same, and the run says so. */
class StoredAnswersTest {
    @TempDir
    Path folder;

    private Parrot parrot;

    @BeforeEach
    void writeRecipe() throws IOException {
        parrot = Parrot.in(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        my models/a.txt                       | my models/a.txt
        --model=my models/a.txt               | my models/a.txt
        -ma.txt                               | a.txt
        --options=beam=3,model=a.txt,fast     | a.txt
        lib/first.jar:lib/a.txt               | lib/a.txt
        lib/*                                 | lib/a.txt
        --dir=models                          | models/deep/a.txt
        {"model": "a.txt"}                    | a.txt
        file://FOLDER/a.txt                   | a.txt
        decode --in {in} <a.txt >{out}/log    | a.txt
        """)
    void aChangeToWhatAnArgumentNamesGivesNewAnswers(String argument, String model) throws IOException {
        parrot.write("wrap.sh", "sh hear.sh 'm=" + model + "' \"$2\" \"$3\"");
        parrot.recipe(
                Json.write(List.of("sh", "wrap.sh", argument.replace("FOLDER", folder.toString()), "{in}", "{out}"))
                        .strip(),
                "");
        parrot.write(model, "up down");
        parrot.run();
        parrot.run();
        assertThat(parrot.starts()).isEqualTo(1);

        parrot.write(model, "up flat");
        assertThat(parrot.run().err()).doesNotContain("reused");
        assertThat(parrot.accuracy()).isEqualTo(50);
    }

    @Test
    @Tag("slow")
    void anotherProgramOnThePathGivesNewAnswers() throws Exception {
        parrot.recipe("[my-ear]", "");
        for (String words : List.of("up down", "flat flat")) {
            Path program = parrot.write(
                    "bin/my-ear",
                    "#!/bin/sh\nfor f in \"$1\"/*; do echo " + words + " > \"$2/$(basename \"$f\" .wav).txt\"; done");
            assertThat(program.toFile().setExecutable(true)).isTrue();
            Cli call = Needs.exec(
                    folder,
                    Map.of("PATH", program.getParent() + ":" + System.getenv("PATH")),
                    Cli.ownProcess(),
                    "run recipe.yaml --out o");
            assertThat(call.status()).as(call.err()).isZero();
        }
        assertThat(parrot.accuracy()).isZero();
    }

    @Test
    void reuseIsDatedAndCanBeRefused() throws IOException {
        parrot.write("wrap.sh", "sh hear.sh m=model.txt \"$1\" \"$2\"");
        parrot.recipe("[sh, wrap.sh]", "");
        assertThat(parrot.run().err()).doesNotContain("reused");
        parrot.write("model.txt", "up flat");

        assertThat(parrot.run().err())
                .containsPattern("reused .* answers, stored from \\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d UTC.*--fresh");
        assertThat(Cli.reportText(parrot.out())).contains("reused an outside program");
        assertThat(parrot.run("--set seed=2").err())
                .as("a new job, with old answers")
                .contains("[1/1]", "reused");
        assertThat(parrot.accuracy()).isEqualTo(100);

        assertThat(parrot.run("--fresh").err()).doesNotContain("reused");
        parrot.run("--set seed=2");
        assertThat(parrot.accuracy()).isEqualTo(50);
        assertThat(parrot.starts()).isEqualTo(2);
        assertThat(Cli.refused("run", folder.resolve("recipe.yaml"), "--fresh --shard 1/2"))
                .contains("--fresh");
    }

    @Test
    void aFrontEndsProgramIsFollowedToo() throws IOException {
        parrot.write("copy.sh", "cp \"$2\"/* \"$3\"");
        parrot.write("weights.bin", "1");
        parrot.write(
                "recipe.yaml",
                "corpus: c\nfolds: 1\nmodel: " + Whistles.MODEL
                        + "\nfrontends: [{name: x, command: [sh, copy.sh, --weights=weights.bin]}]");
        parrot.run();

        assertThat(parrot.run().err()).contains("reused").doesNotContain("[1/1]");
        parrot.write("weights.bin", "2");
        assertThat(parrot.run().err()).contains("[1/1]").doesNotContain("reused");
    }

    @Test
    void whatTheProgramItselfWritesCostsNoAnswers() throws IOException {
        parrot.write(
                "wrap.sh",
                "date >> old.log; date +%N > new.log; mkdir -p cache; echo 1 > cache/fetched;"
                        + " sh hear.sh m=model.txt \"$4\" \"$5\"");
        parrot.write("old.log", "earlier\n");
        parrot.recipe("[sh, wrap.sh, --log=old.log, --log=new.log, --root=.], batch: 2", "");
        parrot.run();
        parrot.run();
        int settled = parrot.starts();

        assertThat(parrot.run().err()).contains("1 of 1 jobs are already done", "apart perhaps from", "old.log");
        assertThat(parrot.starts()).isEqualTo(settled);
        parrot.write("cache/fetched", "2");
        assertThat(parrot.run().err())
                .as("a file that it fetched, once replaced")
                .contains("[1/1]");
    }

    /** The fixture is what commit 4efec05 left after running the {@link Parrot}'s recipe. */
    private void copyOldFolder(boolean madeAfterTheModel) throws IOException {
        FileUtils.copyDirectory(
                new File("src/test/resources/format-2-answers"), parrot.out().toFile(), false);
        Path manifest = parrot.out().resolve("run.json");
        Instant started = madeAfterTheModel ? Instant.now() : Instant.EPOCH;
        Files.writeString(
                manifest, Files.readString(manifest).replaceFirst("(\"started\" : \")[^\"]*", "$1" + started));
    }

    @Test
    void answersOfFormat2AreReusedIfNothingHasBeenTouchedSince() throws Exception {
        Thread.sleep(20);
        copyOldFolder(true);

        assertThat(parrot.run().err()).contains("reused");
        assertThat(parrot.starts()).isZero();
        assertThat(parrot.accuracy()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"model.txt, it did not record what, 50", "hear.sh, they came from other arguments, 100"})
    void answersOfFormat2ThatCannotBeTrustedStayAndTheRunSaysWhy(String changed, String cause, double accuracy)
            throws IOException {
        copyOldFolder(false);
        Collection<File> old =
                FileUtils.listFiles(parrot.out().resolve("jobs/heard").toFile(), null, true);
        parrot.write(changed, changed.equals("hear.sh") ? Parrot.SCRIPT + "\n" : "up flat");

        assertThat(parrot.run().err()).contains("are not reused, since " + cause);
        assertThat(parrot.accuracy()).isEqualTo(accuracy);
        assertThat(old).isNotEmpty().allMatch(File::exists);
    }
}
