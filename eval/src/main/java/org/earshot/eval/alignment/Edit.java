package org.earshot.eval.alignment;

/** What became of one token. */
public enum Edit {
    MATCH,
    SUBSTITUTION,
    DELETION,
    INSERTION
}
