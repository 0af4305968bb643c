package org.earshot.corpora.layout;

/** One way to lay a corpus out. */
interface Layout {
    /** What {@code --layout} calls it. */
    String name();

    /** What to look for, in words that fit "expected ...". */
    String description();

    /** Whether the folder shows any sign of it. {@link Recognition} weighs the signs. */
    boolean recognises(Folder folder);

    /** Adds the utterances, and tells the builder of every other file that it understands. */
    void read(Folder folder, CorpusBuilder corpus);
}
