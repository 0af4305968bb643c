package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every command, on any machine. */
class EverywhereTest {
    @TempDir
    Path folder;

    static Set<String> commands() {
        return Main.commandLine().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachHelpHasAnExampleWhoseOptionsExist(String command) {
        List<String> examples = Cli.ok(command, "--help")
                .lines()
                .filter(line -> line.startsWith("  earshot " + command + " "))
                .toList();

        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example -> assertThatCode(() -> Main.commandLine()
                                .parseArgs(example.strip()
                                        .replaceAll("^earshot | > .*", "")
                                        .split(" ")))
                        .doesNotThrowAnyException());
    }

    @Test
    @Tag("slow")
    void theLocaleChangesNoOutput() throws Exception {
        Path recipe = Whistles.recipe(
                folder,
                "environments: {NOISY: {noise: white-noise, snr: [2.5, -7.5]}}\nconditions: {I:"
                        + " {test: NOISY, by: snr}}\nfrontends: [mfcc, lin-mmse]");
        List<String> outputs = new ArrayList<>();
        for (String locale : List.of("en US UTF-8", "de DE ISO-8859-1", "tr TR US-ASCII")) {
            String options =
                    "-Duser.language=%s -Duser.country=%s -Dfile.encoding=%s".formatted((Object[]) locale.split(" "));
            Path out = folder.resolve(locale);
            Cli call = Needs.exec(
                    folder, Map.of("JDK_JAVA_OPTIONS", options), Cli.ownProcess(), "run", recipe, "--out", out);
            StringBuilder all = new StringBuilder(call.out());
            for (String file :
                    List.of("results.csv", "tables/errors.tex", "tables/noise-by-snr.csv", "figures/snr-clean.svg")) {
                all.append(Files.readString(out.resolve(file)));
            }
            outputs.add(all.toString());
        }

        assertThat(outputs).containsOnly(outputs.get(0));
        assertThat(outputs.get(0)).contains("I_2.5", "-7.5,word", "<svg");
    }

    static Stream<Arguments> oversized() {
        String laughs = IntStream.range(0, 30)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i + 1, i + 1, i, i))
                .collect(Collectors.joining());
        String entities = IntStream.range(0, 30)
                .mapToObj(i -> "<!ENTITY e%d '&e%d;&e%d;'>".formatted(i + 1, i, i))
                .collect(Collectors.joining());
        String decode = "export --out never --model "
                + Path.of("src/test/resources/format-1.model").toAbsolutePath() + " --grammar";
        return Stream.of(
                Arguments.of("run", "deep.yaml", "a: " + "[".repeat(100_000)),
                Arguments.of("run", "laughs.yaml", "a0: &a0 x\n" + laughs),
                Arguments.of("show", "deep.xml", "<config>".repeat(100_000)),
                Arguments.of(
                        "show",
                        "laughs.xml",
                        "<!DOCTYPE config [<!ENTITY e0 'x'>" + entities + "]><config>&e30;</config>"),
                Arguments.of(
                        decode,
                        "deep.gram",
                        "grammar g; public <s> = " + "(".repeat(100_000) + "up" + ")".repeat(100_000) + ";"),
                Arguments.of(decode, "long.txt", "up down flat\n".repeat(3) + "up ".repeat(2_000_000)),
                Arguments.of("table", "lines.csv", "a,1\n".repeat(15_000_000)),
                Arguments.of("table", "huge.csv", "x".repeat(TextDecoder.MAX_BYTES + 1)));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("oversized")
    @Tag("slow")
    void inputPastALimitIsRefusedInASmallHeap(String command, String name, String text) throws Exception {
        Cli call = Needs.exec(
                folder,
                Map.of("JDK_JAVA_OPTIONS", "-Xmx512m"),
                Cli.ownProcess(),
                command,
                Files.writeString(folder.resolve(name), text));

        assertThat(call.status()).as(call.err()).isEqualTo(2);
        assertThat(call.err()).contains(name).doesNotContain("\tat ");
    }
}
