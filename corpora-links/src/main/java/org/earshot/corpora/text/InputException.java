package org.earshot.corpora.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Something that the user gave cannot be used. The message names the file, the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Several problems at once, one a line. */
    public static InputException of(String subject, List<String> problems) {
        return new InputException(
                problems.size() == 1
                        ? problems.get(0)
                        : subject + " has " + problems.size() + " problems:\n  " + String.join("\n  ", problems));
    }

    /** A file or folder that the system would not give. */
    public static InputException unreadable(Path file, IOException failure) {
        String cause = !Files.exists(file)
                ? "no such file"
                : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new InputException(file + ": " + cause, failure);
    }
}
