package org.earshot.corpora.layout;

/** One way to lay a corpus out. */
interface Layout {
    /** What to look for, in words that fit "expected ...". */
    String description();

    boolean recognises(Folder folder);

    void read(Folder folder, CorpusBuilder corpus);
}
