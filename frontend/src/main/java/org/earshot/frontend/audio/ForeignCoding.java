package org.earshot.frontend.audio;

/** A known container holds samples in a coding that only ffmpeg can decode. The message names the coding. */
final class ForeignCoding extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ForeignCoding(String coding) {
        super(coding);
    }
}
