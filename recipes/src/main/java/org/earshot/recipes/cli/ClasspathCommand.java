package org.earshot.recipes.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
        description = "Print the class path against which a stage or a program of your own is compiled.",
        footer = {"%nExamples:", "  earshot classpath > classpath.txt", "  javac -cp \"$(earshot classpath)\" Root.java"
        })
final class ClasspathCommand extends Subcommand {
    @Override
    Work prepare(Call call) {
        return () -> print(call);
    }

    private static int print(Call call) {
        call.terminal()
                .print(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry ->
                                Path.of(entry).toAbsolutePath().normalize().toString())
                        .collect(Collectors.joining(File.pathSeparator, "", "\n")));
        return Main.OK;
    }
}
