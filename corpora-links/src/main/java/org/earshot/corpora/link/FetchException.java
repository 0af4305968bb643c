package org.earshot.corpora.link;

import org.apiguardian.api.API;

/** Data could not be fetched. The message says what was tried, and how to supply it by hand. */
@API(status = API.Status.STABLE)
public final class FetchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FetchException(String message) {
        super(message);
    }
}
