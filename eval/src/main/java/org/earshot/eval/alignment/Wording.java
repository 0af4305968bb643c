package org.earshot.eval.alignment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Words that may be right in more than one way: with alternatives, and with words that may be left out. */
@API(status = API.Status.STABLE)
public record Wording(List<Slot> slots) {
    private static final int MOST_NESTED = 50;
    private static final Pattern OPTIONAL = Pattern.compile("\\([^()]+\\)");
    private static final Pattern MARK = Pattern.compile("(?=[{}/])|(?<=[{}/])");

    /** One place in a wording. */
    public sealed interface Slot permits Word, Choice {}

    /** A word. An optional one counts as right when the other side has nothing in its place. */
    public record Word(String text, boolean optional) implements Slot {}

    /** Alternatives, of which exactly one is taken. An empty one stands for nothing. */
    public record Choice(List<Wording> options) implements Slot {}

    /** Words that mean just themselves. */
    public static Wording of(List<String> words) {
        return new Wording(
                words.stream().<Slot>map(word -> new Word(word, false)).toList());
    }

    /**
     * Reads sclite's notation: <code>{ um / uh / @ }</code> has three alternatives, of which the last is nothing.
     * Braces with no slash between them are ordinary text.
     *
     * @param optionalWords whether a word in round brackets may be left out, as with {@code sclite -D}
     * @throws IllegalArgumentException if the braces do not match
     */
    public static Wording parse(List<String> tokens, boolean optionalWords) {
        boolean alternatives = tokens.stream().anyMatch(token -> token.startsWith("{"))
                && tokens.stream().anyMatch(token -> token.contains("/"));
        Deque<String> pending = new ArrayDeque<>();
        int depth = 0;
        for (String token : tokens) {
            boolean marked = alternatives && (depth > 0 || token.startsWith("{"));
            for (String piece : marked ? List.of(MARK.split(token)) : List.of(token)) {
                depth += !marked ? 0 : piece.equals("{") ? 1 : piece.equals("}") ? -1 : 0;
                if (depth < 0 || depth > MOST_NESTED) {
                    throw new IllegalArgumentException(
                            depth < 0 ? "a } closes no {" : "alternatives are nested too deeply");
                }
                pending.add(piece);
            }
        }
        if (depth > 0) {
            throw new IllegalArgumentException("a { is never closed");
        }
        return sequence(pending, alternatives, false, optionalWords);
    }

    private static Wording sequence(
            Deque<String> pending, boolean alternatives, boolean inside, boolean optionalWords) {
        List<Slot> slots = new ArrayList<>();
        while (!pending.isEmpty() && !(inside && pending.element().matches("[/}]"))) {
            String token = pending.remove();
            if (alternatives && token.equals("{")) {
                List<Wording> options = new ArrayList<>();
                do {
                    options.add(sequence(pending, true, true, optionalWords));
                } while (pending.remove().equals("/"));
                slots.add(new Choice(options));
            } else if (optionalWords
                    && token.startsWith("(")
                    && OPTIONAL.matcher(token).matches()) {
                slots.add(new Word(token.substring(1, token.length() - 1), true));
            } else if (!(inside && token.equals("@"))) {
                slots.add(new Word(token, false));
            }
        }
        return new Wording(slots);
    }

    /** Whether there is only one way to be right. */
    public boolean isPlain() {
        return slots.stream().allMatch(slot -> slot instanceof Word word && !word.optional());
    }

    /** Every word, of every alternative, in order. */
    public Stream<Word> words() {
        return slots.stream()
                .flatMap(slot -> slot instanceof Choice choice
                        ? choice.options().stream().flatMap(Wording::words)
                        : Stream.of((Word) slot));
    }

    /** This wording with each run of plain words rewritten. What an optional word becomes is optional too. */
    public Wording rewritten(Function<List<String>, Wording> rewrite) {
        List<Slot> result = new ArrayList<>();
        List<String> run = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot instanceof Word word && !word.optional()) {
                run.add(word.text());
                continue;
            }
            result.addAll(rewrite.apply(List.copyOf(run)).slots());
            run.clear();
            if (slot instanceof Choice choice) {
                result.add(new Choice(choice.options().stream()
                        .map(option -> option.rewritten(rewrite))
                        .toList()));
            } else {
                result.addAll(rewrite.apply(List.of(((Word) slot).text()))
                        .madeOptional()
                        .slots());
            }
        }
        result.addAll(rewrite.apply(run).slots());
        return new Wording(result);
    }

    private Wording madeOptional() {
        return new Wording(slots.stream()
                .<Slot>map(slot -> slot instanceof Choice choice
                        ? new Choice(choice.options().stream()
                                .map(Wording::madeOptional)
                                .toList())
                        : new Word(((Word) slot).text(), true))
                .toList());
    }
}
