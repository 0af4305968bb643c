package org.earshot.recipes.yaml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.UserPaths;
import org.earshot.frontend.audio.AudioException;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.text.internal.Labels;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML file: text, a list, a map, or nothing, where a key is absent. Asking for the wrong kind throws an
 * {@link InputException} that names the place.
 *
 * @param place the file and line, or the option that set it
 * @param key the key that it stands under
 * @param folder what relative paths in it start from
 * @param value a String, a List of nodes, a Map of nodes, or null
 */
@API(status = API.Status.INTERNAL)
public record YamlNode(
        String place, String key, Path folder, @Nullable Object value) {
    /** The value of a command-line option. */
    public static YamlNode option(String name, @Nullable String value) {
        return new YamlNode(name, "", Path.of(""), value);
    }

    public boolean isPresent() {
        return value != null;
    }

    public boolean isMap() {
        return value instanceof Map;
    }

    public boolean isList() {
        return value instanceof List;
    }

    public InputException mistake(String cause) {
        return new InputException(where() + ": " + cause);
    }

    /** Its place and its key, with which a message about it starts. */
    public String where() {
        return place + (key.isEmpty() ? "" : ": " + key);
    }

    /** Runs something that depends on this value, and blames its refusal on this place. */
    public <T> T blame(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException | FrontEndException | AudioException | InvalidPathException e) {
            String message = String.valueOf(e.getMessage());
            throw message.matches("(?s)(--set |\\S+\\.ya?ml:\\d).*") || message.startsWith(place)
                    ? e
                    : mistake(message);
        }
    }

    /** A map's entries in order; none if this is absent. */
    public Map<String, YamlNode> entries() {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, node) -> entries.put((String) name, (YamlNode) node));
        } else if (isPresent()) {
            throw mistake("expected keys and values, as in {key: value}");
        }
        return entries;
    }

    public YamlNode get(String name) {
        return entries().getOrDefault(name, new YamlNode(place, name, folder, null));
    }

    /** This map, once it is known to have no other keys. */
    public YamlNode only(String... names) {
        List<String> known = List.of(names);
        entries().forEach((name, node) -> {
            if (!known.contains(name)) {
                throw new InputException(node.place() + ": unknown key '" + name + "'; " + Spelling.hint(name, known));
            }
        });
        return this;
    }

    /** A list's items. A single value counts as a list of one, and an absent one as empty. */
    public List<YamlNode> items() {
        if (value instanceof List<?> list) {
            return list.stream().map(YamlNode.class::cast).toList();
        }
        return isPresent() ? List.of(this) : List.of();
    }

    public YamlNode or(YamlNode fallback) {
        return isPresent() ? this : fallback;
    }

    public YamlNode or(Object fallback) {
        return isPresent() ? this : holding(fallback.toString());
    }

    /** Another value at the same place. */
    public YamlNode holding(@Nullable Object newValue) {
        return new YamlNode(place, key, folder, newValue);
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw mistake(isPresent() ? "expected a single value" : "it is missing");
    }

    public List<String> texts() {
        return items().stream().map(YamlNode::text).toList();
    }

    public double number(double least, double most) {
        String text = text().replace('\u2212', '-');
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw mistake("expected a number, not '" + text + "'");
        }
        double number = Double.parseDouble(text);
        if (number < least || number > most) {
            throw mistake("it must be from " + spell(least) + " to " + spell(most) + ", not " + text);
        }
        return number;
    }

    public int integer(int least, int most) {
        double number = number(least, most);
        if (number != Math.rint(number)) {
            throw mistake("expected a whole number, not " + text());
        }
        return (int) number;
    }

    public boolean flag() {
        String word = holding(text().toLowerCase(Locale.ROOT)).oneOf(List.of("true", "false", "yes", "no"));
        return word.equals("true") || word.equals("yes");
    }

    public String oneOf(Collection<String> choices) {
        if (!choices.contains(text())) {
            throw mistake("there is no '" + text() + "'; " + Spelling.hint(text(), choices));
        }
        return text();
    }

    /** An enum's constant, written in lower case with hyphens. */
    public <E extends Enum<E>> E oneOf(Class<E> type) {
        return among(List.of(type.getEnumConstants()));
    }

    /** One of some of an enum's constants. */
    public <E extends Enum<E>> E among(List<E> constants) {
        List<String> names = constants.stream().map(YamlNode::spell).toList();
        return constants.get(
                names.indexOf(holding(text().toLowerCase(Locale.ROOT)).oneOf(names)));
    }

    /** A file or folder, beside the file that names it. */
    public Path path() {
        return blame(() -> UserPaths.resolve(folder, text()));
    }

    /**
     * As {@link #path}, but absolute, and it must exist.
     *
     * @param hint ends the message if it does not
     */
    public Path existingPath(String hint) {
        if (!Files.exists(path())) {
            throw mistake("no such file: " + path() + hint);
        }
        return path().toAbsolutePath().normalize();
    }

    public static String spell(Enum<?> constant) {
        return Labels.of(constant);
    }

    /** A number in its shortest plain form. */
    public static String spell(double number) {
        return Labels.of(number);
    }

    /** This map with another's entries put over its own. */
    public YamlNode overlaidWith(YamlNode other) {
        Map<String, YamlNode> entries = entries();
        entries.putAll(other.entries());
        return other.or(this).holding(entries);
    }

    public YamlNode without(String name) {
        Map<String, YamlNode> entries = entries();
        entries.remove(name);
        return holding(entries);
    }

    /** This map with a value put at a path of keys. Where the path meets a single value, that becomes its base. */
    public YamlNode with(List<String> path, YamlNode newValue) {
        if (path.isEmpty()) {
            return newValue;
        }
        Map<String, YamlNode> entries = value instanceof String ? new LinkedHashMap<>(Map.of("base", this)) : entries();
        String name = path.get(0);
        YamlNode old = entries.getOrDefault(name, new YamlNode(newValue.place(), name, newValue.folder(), null));
        entries.put(name, old.with(path.subList(1, path.size()), newValue));
        return holding(entries);
    }

    /** The values below this map by their dotted keys, so that {@code mel.channels} may be written either way. */
    public Map<String, YamlNode> flattened() {
        Map<String, YamlNode> flat = new LinkedHashMap<>();
        entries().forEach((name, node) -> {
            if (node.isMap()) {
                node.flattened().forEach((rest, leaf) -> flat.put(name + "." + rest, leaf));
            } else {
                flat.put(name, node);
            }
        });
        return flat;
    }

    /** Strings, lists and maps alone. */
    public Object plain() {
        if (isMap()) {
            Map<String, Object> map = new LinkedHashMap<>();
            entries().forEach((name, node) -> map.put(name, node.plain()));
            return map;
        }
        return isList() ? items().stream().map(YamlNode::plain).toList() : or("").text();
    }
}
