package org.earshot.recipes.recipe;

/** What is recognised and counted. */
public enum Token {
    WORD,
    /** From a phone loop, against the words' first pronunciations. */
    PHONE
}
