package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Parrot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outside programs, their children and our temporary files do not outlive the run. */
class ProgramLifetimeTest {
    /** One child is in a session of its own, one has no environment, and one ignores the polite signal. */
    private static final String CHILDREN = """
        (setsid sleep 600 >/dev/null 2>&1 & echo $! >> pids)
        (env -i sleep 600 & echo $! >> pids)
        sh -c 'trap "" TERM; exec sleep 600' & echo $! >> pids
        echo $$ >> pids
        """;

    @TempDir
    Path folder;

    private Parrot parrot;

    @BeforeEach
    void writeRecipe() throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "this is not Linux");
        Needs.program("setsid");
        parrot = Parrot.in(folder);
    }

    private List<Long> running() throws IOException {
        List<Long> alive = new ArrayList<>();
        for (String pid : Files.readAllLines(folder.resolve("pids"))) {
            try {
                if (!Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ")) {
                    alive.add(Long.valueOf(pid));
                }
            } catch (IOException e) {
                // It has gone.
            }
        }
        return alive;
    }

    @AfterEach
    void endWhatIsLeft() throws IOException {
        if (Files.exists(folder.resolve("pids"))) {
            running().forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly));
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "exit 1, 2"})
    void childrenThatABatchLeavesAreEnded(String ending, int status) throws IOException {
        parrot.write("hear.sh", CHILDREN + Parrot.SCRIPT + ending);

        assertThat(Cli.call("run", folder.resolve("recipe.yaml"), "--out", parrot.out())
                        .status())
                .isEqualTo(status);
        assertThat(Files.readAllLines(folder.resolve("pids"))).hasSize(4);
        assertThat(running()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    @Tag("slow")
    void aKilledRunLeavesNothing(boolean forcibly) throws Exception {
        parrot.write(
                "hear.sh",
                (forcibly ? CHILDREN.replace("env -i", "") : CHILDREN) + Parrot.SCRIPT
                        + "trap 'exit 0' TERM; touch ready; wait");
        File temporary = Files.createDirectory(folder.resolve("tmp")).toFile();
        List<String> command = new ArrayList<>(Cli.words(Cli.ownProcess(), "run recipe.yaml --out o"));
        command.add(1, "-Djava.io.tmpdir=" + temporary);
        Process run = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (run.isAlive() && !Files.exists(folder.resolve("ready"))) {
            Thread.sleep(10);
        }
        assertThat(running()).hasSize(4);
        assertThat(temporary.list()).isNotEmpty();

        if (forcibly) {
            run.destroyForcibly().waitFor();
            for (int tries = 0;
                    tries < 400 && (temporary.list().length > 0 || !running().isEmpty());
                    tries++) {
                Thread.sleep(50);
            }
        } else {
            run.destroy();
            run.waitFor();
        }
        assertThat(running()).isEmpty();
        assertThat(temporary.list()).isEmpty();
        assertThat(parrot.out().resolve("jobs/heard"))
                .as("what a killed program wrote is no answer")
                .doesNotExist();
    }
}
