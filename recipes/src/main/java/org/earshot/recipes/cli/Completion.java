package org.earshot.recipes.cli;

import java.nio.file.Path;
import org.apiguardian.api.API;
import org.earshot.frontend.file.AtomicFile;
import picocli.AutoComplete;

/** Writes the script that completes commands and options in bash and zsh. The build puts it in the distribution. */
@API(status = API.Status.INTERNAL)
public final class Completion {
    private Completion() {}

    /** Takes the file to write. */
    public static void main(String[] args) {
        AtomicFile.write(Path.of(args[0]), AutoComplete.bash("earshot", Main.commandLine()));
    }
}
