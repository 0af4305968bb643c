package org.earshot.recipes.contender;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.link.Digests;

/**
 * A digest of values, by which stored work is found again. It rests on what the values hold and not on how they print,
 * so it is the same in every process, and the words {@code [a, b]} are never taken for the one word {@code "a, b"}.
 */
@API(status = API.Status.INTERNAL)
public final class Fingerprint {
    private Fingerprint() {}

    /**
     * Digests text, numbers, enums and paths, and any records, collections, maps and optionals of those.
     *
     * @throws IllegalArgumentException for any other object, whose identity might be only its address
     */
    public static String of(Object... values) {
        return Digests.of(encode(List.of(values)));
    }

    private static String encode(Object value) {
        if (value instanceof Record record) {
            return joined(
                    record.getClass().getName(),
                    Stream.of(record.getClass().getRecordComponents()).map(part -> encode(valueOf(part, record))));
        } else if (value instanceof List<?> list) {
            return joined("list", list.stream().map(Fingerprint::encode));
        } else if (value instanceof Set<?> set) {
            return joined("set", set.stream().map(Fingerprint::encode).sorted());
        } else if (value instanceof Map<?, ?> map) {
            return joined(
                    "map",
                    map.entrySet().stream()
                            .map(entry -> encode(entry.getKey()) + encode(entry.getValue()))
                            .sorted());
        } else if (value instanceof Optional<?> optional) {
            return joined("optional", optional.stream().map(Fingerprint::encode));
        }
        String text = textOf(value);
        return text.length() + ":" + text;
    }

    private static String textOf(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Path) {
            return value.toString();
        }
        throw new IllegalArgumentException(value.getClass() + " has no fingerprint");
    }

    private static String joined(String kind, Stream<String> parts) {
        return parts.collect(Collectors.joining("", kind + "(", ")"));
    }

    private static Object valueOf(RecordComponent component, Record record) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(record.getClass() + " has no fingerprint", e);
        }
    }
}
