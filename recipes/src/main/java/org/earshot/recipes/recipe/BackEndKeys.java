package org.earshot.recipes.recipe;

import java.util.List;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.yaml.Catalog;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recipes.yaml.YamlReader;

/** The keys that choose a back end. Whichever is given last, by a recipe, a part or an option, displaces the others. */
final class BackEndKeys {
    private static final List<String> KEYS = List.of("model", "models", "recognizer", "recognizers");

    private BackEndKeys() {}

    /** A recipe laid over its bases. The default model goes in too, so that an option can change one of its keys. */
    static YamlNode of(YamlNode written, TextDecoder text) {
        YamlNode whole = Catalog.RECIPES.withBase(written, text, BackEndKeys::overlaid);
        requireOne(written);
        return whole.with(List.of("model"), whole.get("model").or("whole-word"));
    }

    static YamlNode overlaid(YamlNode under, YamlNode over) {
        requireOne(under.without("model"));
        requireOne(over);
        return given(over).stream()
                .findFirst()
                .map(key -> displaced(under, key))
                .orElse(under)
                .overlaidWith(over);
    }

    /** One recogniser or a list of them, under either spelling of the key. */
    static YamlNode recognizers(YamlNode recipe) {
        return recipe.get("recognizers").or(recipe.get("recognizer"));
    }

    /** Applies {@code KEY=VALUE}. */
    static YamlNode set(YamlNode recipe, String setting) {
        String key = setting.split("=", 2)[0].strip();
        if (recognizers(recipe).isPresent() && key.startsWith("model.")) {
            throw new InputException("--set " + setting + ": the recipe has a recognizer, and no model to change");
        }
        if (recipe.get("recognizers").isPresent() && key.startsWith("recognizer.")) {
            throw new InputException("--set " + setting + ": the recipe has a list of recognizers; change it there");
        }
        return YamlReader.set(KEYS.contains(key) ? displaced(recipe, key) : recipe, setting);
    }

    /** A single model is the last resort, so it can stay. */
    private static YamlNode displaced(YamlNode recipe, String by) {
        YamlNode left = recipe;
        for (String key : KEYS) {
            left = key.equals(by) || key.equals("model") ? left : left.without(key);
        }
        return left;
    }

    private static List<String> given(YamlNode node) {
        return KEYS.stream().filter(key -> node.get(key).isPresent()).toList();
    }

    private static void requireOne(YamlNode node) {
        List<String> given = given(node);
        if (given.size() > 1) {
            throw node.get(given.get(1)).mistake("give either " + given.get(0) + " or " + given.get(1));
        }
    }
}
