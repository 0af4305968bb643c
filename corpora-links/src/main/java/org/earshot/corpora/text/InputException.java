package org.earshot.corpora.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** Something that the user gave cannot be used. The message names the file, the place and the cause. */
@API(status = API.Status.STABLE)
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] problems;

    public InputException(String message) {
        this(message, new String[] {message});
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        problems = new String[] {message};
    }

    private InputException(String message, String[] problems) {
        super(message);
        this.problems = problems;
    }

    /** Several problems at once. The message has a {@linkplain Problems#summary summary}, a problem a line. */
    public static InputException of(String subject, List<String> problems) {
        return new InputException(
                problems.size() == 1
                        ? problems.get(0)
                        : subject + " has " + problems.size() + " problems:\n  "
                                + String.join("\n  ", Problems.summary(problems)),
                problems.toArray(String[]::new));
    }

    /** Every problem, of which the message may show only some. */
    public List<String> problems() {
        return List.of(problems);
    }

    /** A file or folder that the system would not give. */
    public static InputException unreadable(Path file, IOException failure) {
        String cause = !Files.exists(file)
                ? "no such file"
                : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new InputException(file + ": " + cause, failure);
    }
}
