package org.earshot.recipes.recipe;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.file.FileNames;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.contender.ChainContender;
import org.earshot.recipes.contender.CommandContender;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.contender.OutsideCommand;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recipes.yaml.YamlReader;

/** Reads a recipe's front-ends: names, files, or maps that change properties, sweep them, or name a command. */
public final class FrontEndReader {
    private static final int MOST_IN_SWEEP = 1000;

    private final YamlNode recipe;
    private final TextDecoder text;
    private final Map<String, YamlNode> forAll;
    private final Set<String> unused;
    private final Set<String> settable = new TreeSet<>();

    FrontEndReader(YamlNode recipe, TextDecoder text) {
        this.recipe = recipe;
        this.text = text;
        forAll = recipe.get("stages").flattened();
        unused = new LinkedHashSet<>(forAll.keySet());
    }

    /** The one front-end that an option names. */
    public static Contender named(YamlNode option, TextDecoder text) {
        return new FrontEndReader(option.holding(null), text)
                .entry(option)
                .get(0)
                .contender();
    }

    /**
     * The recipe's front-ends, or those chosen on the command line.
     *
     * @param chosen a name here means the recipe's entry of that name, if it has one
     */
    List<Entrant> read(List<String> chosen) {
        List<Entrant> listed = recipe.get("frontends").or("mfcc").items().stream()
                .flatMap(node -> entry(node).stream())
                .toList();
        List<Entrant> used = new ArrayList<>(chosen.isEmpty() ? listed : List.of());
        for (String name : chosen) {
            List<Entrant> own = listed.stream()
                    .filter(entrant -> entrant.family().equals(name)
                            || entrant.contender().name().equals(name))
                    .toList();
            used.addAll(own.isEmpty() ? entry(YamlNode.option("--frontends", name)) : own);
        }
        forAll.forEach((setting, value) -> {
            if (unused.contains(setting)
                    && (recipe.get("frontends").place().equals(value.place())
                            || !recipe.get("frontends").place().startsWith("--set"))) {
                throw value.mistake(
                        "no front-end has the property '" + setting + "'; " + Spelling.hint(setting, settable));
            }
        });
        Set<String> names = new HashSet<>();
        for (Entrant entrant : used) {
            if (!names.add(entrant.contender().name().toLowerCase(Locale.ROOT))) {
                throw recipe.get("frontends")
                        .mistake("two are named '" + entrant.contender().name() + "'; give one a name of its own");
            }
        }
        if (used.isEmpty()) {
            throw recipe.get("frontends").mistake("it needs at least one");
        }
        return used;
    }

    private List<Entrant> entry(YamlNode written) {
        YamlNode node = asMap(written).only("name", "use", "set", "command", "timeout", "samples", "version");
        FrontEndSpec spec = spec(node.get("use").or("mfcc"));
        if (node.get("command").isPresent() && !node.get("name").isPresent()) {
            throw node.mistake("a front-end with a command needs a name");
        }
        String family = node.get("name").isPresent()
                ? EnvironmentReader.safeName(node.get("name").text(), node.get("name"))
                : spec.name();
        Map<String, YamlNode> settings = new LinkedHashMap<>(forAll);
        settable.addAll(spec.settings());
        settings.keySet().retainAll(spec.settings());
        unused.removeAll(settings.keySet());
        settings.putAll(node.get("set").flattened());
        List<Variant> variants = List.of(new Variant(spec.renamed(family), Map.of()));
        for (Map.Entry<String, YamlNode> setting : settings.entrySet()) {
            if ((long) variants.size() * setting.getValue().items().size() > MOST_IN_SWEEP) {
                throw setting.getValue().mistake("a sweep may have up to " + MOST_IN_SWEEP + " combinations");
            }
            variants = variants.stream()
                    .flatMap(variant -> variant.with(setting.getKey(), setting.getValue()))
                    .toList();
        }
        return variants.stream()
                .map(variant -> new Entrant(contender(variant.spec(), node), family, variant.swept()))
                .toList();
    }

    private YamlNode asMap(YamlNode written) {
        if (written.isMap()) {
            return written;
        }
        if (!written.text().matches("(?i).*\\.ya?ml")) {
            return written.holding(Map.of("use", written));
        }
        YamlNode file = written.blame(() -> YamlReader.read(written.path(), text));
        return file.with(List.of("name"), file.get("name").or(FileNames.stem(written.path())));
    }

    private static FrontEndSpec spec(YamlNode node) {
        String name = node.text();
        boolean isFile =
                !FrontEndSpec.builtIns().containsKey(name) && (name.endsWith(".xml") || Files.exists(node.path()));
        return node.blame(() -> isFile ? FrontEndSpec.read(node.path()) : FrontEndSpec.named(name));
    }

    private static Contender contender(FrontEndSpec spec, YamlNode node) {
        YamlNode command = node.get("command");
        if (!command.isPresent()) {
            return new ChainContender(spec);
        }
        if (!command.isList() || command.items().isEmpty()) {
            throw command.mistake("expected a list of arguments, as in [python3, enhance.py]; no shell splits them");
        }
        return new CommandContender(
                spec.name(),
                new OutsideCommand(
                        command.texts(),
                        command.folder().toAbsolutePath(),
                        node.get("timeout").or(3600).number(0.001, 1e7)),
                new ChainContender(spec),
                node.get("samples")
                        .or("float32")
                        .oneOf(List.of("float32", "pcm16"))
                        .equals("pcm16"),
                node.get("version").or("").text());
    }

    private record Variant(FrontEndSpec spec, Map<String, String> swept) {
        /** A list of values is a sweep, unless the property is itself a list. */
        Stream<Variant> with(String setting, YamlNode values) {
            if (values.items().isEmpty()) {
                throw values.mistake("it needs a value");
            }
            if (!values.isList() || spec.takesList(setting)) {
                return Stream.of(new Variant(
                        values.blame(() -> spec.with(setting, String.join(",", values.texts()))), swept));
            }
            return values.items().stream().map(value -> {
                Map<String, String> more = new LinkedHashMap<>(swept);
                more.put(setting, value.text());
                String name = spec.name() + "_" + setting.substring(setting.lastIndexOf('.') + 1) + "=" + value.text();
                return new Variant(
                        value.blame(() -> spec.with(setting, value.text())).renamed(name), more);
            });
        }
    }
}
