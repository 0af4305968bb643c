package org.earshot.frontend.audio;

import org.apiguardian.api.API;

/** A recording cannot be used. The message says why, and names the file if there is one. */
@API(status = API.Status.STABLE)
public final class AudioException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public AudioException(String message) {
        super(message);
    }

    public AudioException(String message, Throwable cause) {
        super(message, cause);
    }
}
