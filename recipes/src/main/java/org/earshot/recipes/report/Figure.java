package org.earshot.recipes.report;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** A plot, with the name of its file. */
@API(status = API.Status.INTERNAL)
public record Figure(String name, String caption, String svg) {
    /** Draws a figure, or warns and gives none on a machine where Java cannot measure text. */
    public static Optional<Figure> draw(String name, String caption, Supplier<String> plot, Consumer<String> warnings) {
        try {
            return Optional.of(new Figure(name, caption, plot.get()));
        } catch (LinkageError | InternalError | RuntimeException e) {
            if (e instanceof RuntimeException
                    && Arrays.stream(e.getStackTrace())
                            .noneMatch(frame -> frame.getClassName().matches("sun\\.(font|awt)\\..*"))) {
                throw e;
            }
            warnings.accept(
                    "figures are left out, since Java finds no fonts; install some, as with: apt install fontconfig");
            return Optional.empty();
        }
    }
}
