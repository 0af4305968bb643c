package org.earshot.recipes.cluster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;

/** One of several equal shares of a run's jobs, numbered from 1. */
@API(status = API.Status.INTERNAL)
public record Shard(int number, int count) {
    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException("--shard must be I/N, with I from 1 to N, not '" + text + "'");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** The shard that has the job at some place, from 0. */
    public static Shard of(int job, int count) {
        return new Shard(job % count + 1, count);
    }

    public boolean has(int job) {
        return of(job, count).equals(this);
    }
}
