package org.earshot.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The examples in the documentation, so that tests run the very text that a reader copies. */
public final class Manual {
    private Manual() {}

    /** A page's fenced blocks of one language, in order. */
    public static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Compiles a class against Earshot into a jar beside it. */
    public static Path jar(Path folder, String className, String source) throws IOException {
        Path file = Files.writeString(folder.resolve(className + ".java"), source);
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Path jar = folder.resolve(className + ".jar");
        tool("javac", "-proc:none -cp", List.of(System.getProperty("java.class.path")), "-d", classes, file);
        tool("jar", "cf", jar, "-C", classes, ".");
        return jar;
    }

    private static void tool(String name, Object... arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages);
        int status = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(out, out, Cli.words(arguments).toArray(String[]::new));
        assertThat(status).as(messages.toString()).isZero();
    }
}
