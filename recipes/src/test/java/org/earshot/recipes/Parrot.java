package org.earshot.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder with a small labelled corpus, and a recogniser that answers every file with the text of its model. */
public record Parrot(Path folder) {
    /** It counts its starts in a file that no argument names. */
    public static final String SCRIPT = """
        echo >> starts
        for file in "$2"/*.wav; do cat "${1#*=}" > "$3/$(basename "$file" .wav).txt"; done
        """;

    public static Parrot in(Path folder) throws IOException {
        Needs.program("sh");
        Parrot parrot = new Parrot(folder);
        StringBuilder list = new StringBuilder("path,text,speaker,age\n");
        for (int n = 1; n <= 4; n++) {
            Whistles.write(folder.resolve("c/" + n + ".wav"), List.of("up", "down"), n);
            list.append(n + ".wav,up down,s" + n + "," + (n < 3 ? "<40" : ">40") + "\n");
        }
        parrot.write("c/list.csv", list.toString());
        parrot.write("hear.sh", SCRIPT);
        parrot.write("model.txt", "up down\n");
        parrot.recipe("[sh, hear.sh, --model=model.txt]", "");
        return parrot;
    }

    public Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    public Path recipe(String command, String keys) throws IOException {
        return write("recipe.yaml", "corpus: c\nexamples: 0\nrecognizer: {command: " + command + "}\n" + keys);
    }

    public Path recipe(String keys) throws IOException {
        return recipe("[sh, hear.sh, --model=model.txt]", keys);
    }

    public Path out() {
        return folder.resolve("o");
    }

    /** Runs the recipe, which must succeed. */
    public Cli run(Object... options) {
        Cli call = Cli.call("run", folder.resolve("recipe.yaml"), "--out", out(), Cli.words(options));
        assertThat(call.status()).as(call.err()).isZero();
        return call;
    }

    /** Of the last run's first condition. */
    public double accuracy() throws IOException {
        return Cli.accuracy(Cli.results(out()).get(0));
    }

    public int starts() throws IOException {
        return Files.exists(folder.resolve("starts"))
                ? Files.readAllLines(folder.resolve("starts")).size()
                : 0;
    }
}
