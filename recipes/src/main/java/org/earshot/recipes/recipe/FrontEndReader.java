package org.earshot.recipes.recipe;

import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recipes.contender.ChainContender;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.yaml.YamlNode;

/** Reads a recipe's front-ends. */
final class FrontEndReader {
    private final YamlNode recipe;

    FrontEndReader(YamlNode recipe) {
        this.recipe = recipe;
    }

    /**
     * The recipe's front-ends, or those chosen on the command line.
     *
     * @param chosen a name here means the recipe's entry of that name, if it has one
     */
    List<Contender> read(List<String> chosen) {
        List<Contender> listed = recipe.get("frontends").or("mfcc").items().stream()
                .map(this::entry)
                .toList();
        List<Contender> used = chosen.isEmpty()
                ? listed
                : chosen.stream()
                        .map(name -> listed.stream()
                                .filter(entry -> entry.name().equals(name))
                                .findFirst()
                                .orElseGet(() -> entry(YamlNode.option("--frontends", name))))
                        .toList();
        Set<String> names = new HashSet<>();
        for (Contender contender : used) {
            if (!names.add(contender.name().toLowerCase(Locale.ROOT))) {
                throw recipe.get("frontends").mistake("two are named '" + contender.name() + "'; rename one");
            }
        }
        if (used.isEmpty()) {
            throw recipe.get("frontends").mistake("it needs at least one");
        }
        return used;
    }

    private Contender entry(YamlNode node) {
        String name = node.text();
        boolean isFile =
                !FrontEndSpec.builtIns().containsKey(name) && (name.endsWith(".xml") || Files.exists(node.path()));
        return new ChainContender(node.blame(() -> isFile ? FrontEndSpec.read(node.path()) : FrontEndSpec.named(name)));
    }
}
