package org.earshot.frontend.stage;

import edu.cmu.sphinx.frontend.DataProcessingException;
import org.apiguardian.api.API;

/** A front-end is described wrongly, or does not suit the audio it was given. The message says where and why. */
@API(status = API.Status.STABLE)
public final class FrontEndException extends DataProcessingException {
    private static final long serialVersionUID = 1L;

    public FrontEndException(String message) {
        super(message);
    }

    public FrontEndException(String message, Throwable cause) {
        super(message, cause);
    }
}
