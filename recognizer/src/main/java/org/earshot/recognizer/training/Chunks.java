package org.earshot.recognizer.training;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Splits a sum over utterances in the same parts whatever the thread count, so that it always rounds the same way. */
final class Chunks {
    private static final int COUNT = 16;

    private Chunks() {}

    /** Works on each part of the indices from 0 up to a size in parallel, and hands the results on in order. */
    static <T> void forEach(int size, Function<int[], T> work, Consumer<T> results) {
        IntStream.range(0, COUNT)
                .parallel()
                .mapToObj(chunk -> work.apply(IntStream.range(chunk * size / COUNT, (chunk + 1) * size / COUNT)
                        .toArray()))
                .forEachOrdered(results);
    }
}
