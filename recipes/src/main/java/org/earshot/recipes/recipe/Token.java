package org.earshot.recipes.recipe;

import org.apiguardian.api.API;

/** What is recognised and counted. */
@API(status = API.Status.INTERNAL)
public enum Token {
    WORD,
    /** From a phone loop, against the words' first pronunciations. */
    PHONE,
    /** Words are recognised, and the phones of their first pronunciations counted. */
    PHONES_OF_WORDS;

    /** What the decoder listens for. */
    public Token searched() {
        return this == PHONE ? PHONE : WORD;
    }

    /** What is scored. */
    public Token counted() {
        return this == WORD ? WORD : PHONE;
    }
}
