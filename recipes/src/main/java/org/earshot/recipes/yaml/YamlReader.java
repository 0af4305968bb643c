package org.earshot.recipes.yaml;

import java.io.StringReader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns YAML into {@link YamlNode}s. Scalars stay text, so {@code no} is never a boolean by accident. */
@API(status = API.Status.INTERNAL)
public final class YamlReader {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_VALUES = 200_000;

    private final IntFunction<String> placeOfLine;
    private final Path folder;
    private int values;

    private YamlReader(IntFunction<String> placeOfLine, Path folder) {
        this.placeOfLine = placeOfLine;
        this.folder = folder;
    }

    public static YamlNode read(Path file, TextDecoder text) {
        return new YamlReader(line -> file + ":" + line, UserPaths.folderOf(file)).parse(text.read(file), "");
    }

    /** YAML that is not in a file. Its paths start from the working folder. */
    public static YamlNode parse(String label, String yaml, String key) {
        return new YamlReader(line -> label + ":" + line, Path.of("")).parse(yaml, key);
    }

    /** Applies a {@code KEY=VALUE} of the command line, whose key may have dots and whose value may be YAML. */
    public static YamlNode set(YamlNode root, String setting) {
        String[] halves = setting.split("=", 2);
        String place = "--set " + setting;
        if (halves.length < 2 || halves[0].isBlank()) {
            throw new InputException(place + ": write KEY=VALUE");
        }
        List<String> path = List.of(halves[0].strip().split("\\.", -1));
        String key = path.get(path.size() - 1);
        // A plain value is taken as it is, since a path may hold a colon or a hash.
        YamlNode value = halves[1].matches("(?s)[\\[{\"'].*|null|")
                ? new YamlReader(line -> place, Path.of("")).parse(halves[1], key)
                : new YamlNode(place, key, Path.of(""), halves[1]);
        return root.with(path, value);
    }

    private YamlNode parse(String yaml, String key) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMergeOnCompose(true);
        try {
            Node root = new Yaml(options).compose(new StringReader(withPlainSpaces(yaml)));
            return root == null ? new YamlNode(placeOfLine.apply(1), key, folder, null) : convert(root, key, root, 0);
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw new InputException(placeOfLine.apply(line) + ": not valid YAML: " + e.getProblem(), e);
        } catch (YAMLException | StackOverflowError e) {
            throw new InputException(placeOfLine.apply(1) + ": not valid YAML: " + e.getMessage(), e);
        }
    }

    /** Text pasted from a page or typed with tabs has white space that YAML would take for content, or refuse. */
    private static String withPlainSpaces(String yaml) {
        return yaml.replaceAll("[\\u00A0\\u202F]", " ")
                .replace("\t", "  ")
                .replaceAll("(?<=^|[\\n :,\\-\\u3000])\\u3000", " ");
    }

    private YamlNode convert(Node node, String key, Node at, int depth) {
        YamlNode empty = new YamlNode(placeOfLine.apply(at.getStartMark().getLine() + 1), key, folder, null);
        // Aliases can nest and multiply beyond what the parser sees.
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw empty.mistake("past the limits of " + MAX_DEPTH + " levels and " + MAX_VALUES + " values");
        }
        if (node instanceof ScalarNode scalar) {
            return scalar.getTag().equals(Tag.NULL)
                    ? empty
                    : empty.holding(Normalizer.normalize(Line.trim(scalar.getValue()), Normalizer.Form.NFC));
        }
        if (node instanceof SequenceNode list) {
            return empty.holding(list.getValue().stream()
                    .map(item -> convert(item, key, item, depth + 1))
                    .toList());
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple entry : ((MappingNode) node).getValue()) {
            String name = convert(entry.getKeyNode(), key, entry.getKeyNode(), depth + 1)
                    .text();
            YamlNode value = convert(entry.getValueNode(), name, entry.getKeyNode(), depth + 1);
            if (entries.put(name, value) != null) {
                throw value.mistake("it is given twice");
            }
        }
        return empty.holding(entries);
    }
}
