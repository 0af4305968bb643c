package org.earshot.recipes.recipe;

import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.file.FileNames;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.contender.ChainContender;
import org.earshot.recipes.contender.CommandContender;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.contender.EnhancedContender;
import org.earshot.recipes.contender.Enhancement;
import org.earshot.recipes.program.internal.Programs;
import org.earshot.recipes.recipe.internal.CommandReader;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recipes.yaml.YamlReader;

/** Reads a recipe's front-ends: names, files, or maps that change properties, sweep them, or name a command. */
@API(status = API.Status.INTERNAL)
public final class FrontEndReader {

    private enum Samples {
        FLOAT32,
        PCM16
    }

    private final YamlNode recipe;
    private final TextDecoder text;
    private final CommandReader commands;
    private final Map<String, YamlNode> forAll;
    private final Set<String> unused;
    private final Set<String> settable = new TreeSet<>();

    private FrontEndReader(YamlNode recipe, TextDecoder text) {
        this(recipe, new CommandReader(text, new Programs()));
    }

    FrontEndReader(YamlNode recipe, CommandReader commands) {
        this.recipe = recipe;
        this.commands = commands;
        text = commands.text();
        forAll = recipe.get("stages").flattened();
        unused = new LinkedHashSet<>(forAll.keySet());
    }

    /** The one front-end that an option names. */
    public static Contender named(YamlNode option, TextDecoder text) {
        return new FrontEndReader(option.holding(null), text)
                .entry(option)
                .contenders()
                .get(0);
    }

    /** The same with some properties changed. A file that holds a sweep is refused. */
    public static Contender named(YamlNode option, Map<String, YamlNode> settings, TextDecoder text) {
        FrontEndReader reader = new FrontEndReader(option.holding(null), text);
        YamlNode entry = reader.asMap(option);
        Map<String, YamlNode> all = new LinkedHashMap<>(entry.get("set").flattened());
        all.putAll(settings);
        List<Contender> made =
                reader.entry(entry.with(List.of("set"), entry.holding(all))).contenders();
        if (made.size() > 1) {
            throw option.mistake("it sweeps over " + made.size() + " front-ends, and one is needed");
        }
        return made.get(0);
    }

    /**
     * The recipe's front-ends, or those chosen on the command line.
     *
     * @param chosen a name here means the recipe's entry of that name, if it has one
     * @param asAudio whether the recogniser takes audio, and not features
     */
    FrontEndPlan read(List<String> chosen, boolean asAudio) {
        String usual = BackEndKeys.recognizers(recipe).isPresent() ? EnhancedContender.NONE : "mfcc";
        FrontEndPlan listed = FrontEndPlan.joined(recipe.get("frontends").or(usual).items().stream()
                .map(this::entry)
                .toList());
        FrontEndPlan used = chosen.isEmpty()
                ? listed
                : FrontEndPlan.joined(chosen.stream()
                        .map(name -> listed.named(name).orElseGet(() -> entry(YamlNode.option("--frontends", name))))
                        .toList());
        forAll.forEach((setting, value) -> {
            if (unused.contains(setting)
                    && (recipe.get("frontends").place().equals(value.place())
                            || !recipe.get("frontends").place().startsWith("--set"))) {
                throw value.mistake(
                        "no front-end has the property '" + setting + "'; " + Spelling.hint(setting, settable));
            }
        });
        Set<String> names = new HashSet<>();
        for (String name : used.names()) {
            if (!names.add(name.toLowerCase(Locale.ROOT))) {
                throw recipe.get("frontends").mistake("two are named '" + name + "'; give one a name of its own");
            }
        }
        if (names.isEmpty()) {
            throw recipe.get("frontends").mistake("it needs at least one");
        }
        YamlNode blamed = chosen.isEmpty() ? recipe.get("frontends") : YamlNode.option("--frontends", null);
        return asAudio
                ? used.with(used.contenders().stream()
                        .<Contender>map(contender -> blamed.blame(() -> EnhancedContender.audioOf(contender)))
                        .toList())
                : used;
    }

    private FrontEndPlan entry(YamlNode written) {
        YamlNode node =
                asMap(written).only("name", "use", "set", "sample", "mix", "command", "timeout", "samples", "version");
        FrontEndSpec spec = spec(node.get("use").or("mfcc"));
        spec.files().forEach(text::reportInput);
        if (node.get("command").isPresent() && !node.get("name").isPresent()) {
            throw node.mistake("a front-end with a command needs a name");
        }
        String family = node.get("name").isPresent()
                ? EnvironmentReader.label(node.get("name").text(), node.get("name"))
                : spec.name();
        Map<String, YamlNode> settings = new LinkedHashMap<>(forAll);
        settable.addAll(spec.settings());
        settings.keySet().retainAll(spec.settings());
        unused.removeAll(settings.keySet());
        settings.putAll(node.get("set").flattened());
        List<Variant> variants = node.get("sample").isPresent()
                ? Variant.sample(spec.renamed(family), settings, node.get("sample"))
                : Variant.all(spec.renamed(family), settings);
        return FrontEndPlan.joined(variants.stream()
                .flatMap(variant -> mixes(variant, family, node))
                .toList());
    }

    /** One, or one for each share of the noisy signal that is mixed back. */
    private Stream<FrontEndPlan> mixes(Variant variant, String family, YamlNode node) {
        YamlNode mix = node.get("mix");
        boolean sampled = node.get("sample").isPresent();
        if (!mix.isPresent()) {
            return Stream.of(FrontEndPlan.of(contender(variant.spec(), node), family, variant.swept(), sampled));
        }
        if (mix.items().isEmpty()) {
            throw mix.mistake("it needs a value");
        }
        return mix.items().stream().map(share -> {
            Variant own = mix.isList() ? variant.sweeping("mix", share.text()) : variant;
            Contender mixed =
                    mix.blame(() -> contender(own.spec(), node).asEnhancer()).mixed(share.number(0, 1));
            return FrontEndPlan.of(mixed, family, own.swept(), sampled);
        });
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
        if (name.equals(EnhancedContender.NONE)) {
            return FrontEndSpec.named("mfcc").renamed(name);
        }
        boolean isFile =
                !FrontEndSpec.builtIns().containsKey(name) && (name.endsWith(".xml") || Files.exists(node.path()));
        return node.blame(() -> isFile ? FrontEndSpec.read(node.path()) : FrontEndSpec.named(name));
    }

    private Contender contender(FrontEndSpec spec, YamlNode node) {
        YamlNode command = node.get("command");
        ChainContender chain = new ChainContender(spec);
        if (!command.isPresent()) {
            return EnhancedContender.NONE.equals(node.get("use").value())
                    ? new EnhancedContender(spec.name(), Enhancement.NONE, chain)
                    : chain;
        }
        return new CommandContender(
                spec.name(),
                commands.read(command, node.get("timeout")),
                chain,
                isRounded(node.get("samples").or("float32")),
                node.get("version").or("").text());
    }

    /** Whether a program is to get 16-bit samples. */
    static boolean isRounded(YamlNode samples) {
        return samples.oneOf(Samples.class) == Samples.PCM16;
    }
}
