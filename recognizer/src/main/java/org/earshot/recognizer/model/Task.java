package org.earshot.recognizer.model;

import org.apiguardian.api.API;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.search.SearchSettings;

/** What may be said, and how to search for it. */
@API(status = API.Status.STABLE)
public record Task(WordGraph grammar, SearchSettings search) {
    public Task with(WordGraph newGrammar) {
        return new Task(newGrammar, search);
    }

    public Task with(SearchSettings newSearch) {
        return new Task(grammar, newSearch);
    }
}
