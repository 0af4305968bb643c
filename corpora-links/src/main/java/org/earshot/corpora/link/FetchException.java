package org.earshot.corpora.link;

/** Data could not be fetched. The message says what was tried, and how to supply it by hand. */
public final class FetchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FetchException(String message) {
        super(message);
    }
}
