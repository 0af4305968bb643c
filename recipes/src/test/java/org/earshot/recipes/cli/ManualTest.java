package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Manual;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The pages stay true to the program. */
class ManualTest {
    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of("../README.md"),
                            files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".md")))
                    .toList();
        }
    }

    private static List<List<String>> commands(String page) throws IOException {
        return Manual.blocks(page, "sh").stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(line -> line.matches("(\\./)?earshot .*"))
                .map(line -> Pattern.compile("'([^']*)'|\\S+")
                        .matcher(line.replaceFirst(" +[>#] .*", ""))
                        .results()
                        .skip(1)
                        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandParsesAndEveryLinkLeadsSomewhere(String page) throws IOException {
        for (List<String> command : commands(page)) {
            assertThatCode(() -> Main.commandLine().parseArgs(command.toArray(String[]::new)))
                    .as(command.toString())
                    .doesNotThrowAnyException();
        }
        Path file = Path.of("../docs", page);
        Pattern.compile("]\\((?!http|#)([^)#]+)")
                .matcher(Files.readString(file))
                .results()
                .forEach(link -> assertThat(file.resolveSibling(link.group(1))).exists());
    }

    @Test
    void everyPropertyOfEveryBuiltInIsDescribed() throws IOException {
        String page = Files.readString(Path.of("../docs/frontends.md"));
        for (String name : FrontEndSpec.builtIns().keySet().stream()
                .filter(builtIn -> !builtIn.startsWith("sphinx4"))
                .toList()) {
            assertThat(page)
                    .contains(FrontEndSpec.named(name).settings().stream()
                            .map(setting -> "`" + setting.substring(setting.indexOf('.') + 1) + "`")
                            .filter(property -> !property.matches("`(pipeline|branches)`"))
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"start.md, idea.yaml, 5", "recipes.md, mine.yaml, 2"})
    void aPagesWalkThroughWorksAsTyped(String page, String recipe, int steps, @TempDir Path folder) throws Exception {
        Path recordings = Files.createDirectory(folder.resolve("my-recordings"));
        Whistles.append(recordings.resolve("list.csv"), "path,text,speaker");
        for (int i = 0; i < 40; i++) {
            Whistles.write(recordings.resolve(i + ".wav"), Whistles.sentence(i), i);
            Whistles.append(
                    recordings.resolve("list.csv"),
                    i + ".wav," + String.join(" ", Whistles.sentence(i)) + ",s" + i / 8);
        }
        Whistles.write(folder.resolve("fan.wav"), List.of(), 1);
        Whistles.write(folder.resolve("speech.wav"), List.of("up"), 2);
        Files.writeString(folder.resolve(recipe), Manual.blocks(page, "yaml").get(0));

        assertThat(commands(page)).hasSize(steps);
        for (List<String> command : commands(page)) {
            Cli call = Needs.exec(folder, Cli.environment(), Cli.ownProcess(), command);
            assertThat(call.status()).as(call.err()).isZero();
            assertThat(call.out() + call.err()).containsPattern("problems: none|Rel. impr.|wrote|up \\(speech\\)");
        }
    }
}
