package org.earshot.recipes.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recipes.sound.Seeds;
import org.earshot.recipes.yaml.YamlNode;

/**
 * A front-end with some properties set.
 *
 * @param swept the value that it has of each property that was given several
 */
record Variant(FrontEndSpec spec, Map<String, String> swept) {
    private static final int MOST_IN_SWEEP = 1000;

    /** Every combination of the settings' values, each named for its own. */
    static List<Variant> all(FrontEndSpec spec, Map<String, YamlNode> settings) {
        List<Variant> variants = List.of(new Variant(spec, Map.of()));
        for (Map.Entry<String, YamlNode> entry : settings.entrySet()) {
            String setting = entry.getKey();
            YamlNode values = entry.getValue();
            if ((long) variants.size() * values.items().size() > MOST_IN_SWEEP) {
                throw values.mistake("a sweep may have up to " + MOST_IN_SWEEP + " combinations; sample takes some");
            }
            variants = variants.stream()
                    .flatMap(variant -> variant.isSweep(setting, values)
                            ? values.items().stream()
                                    .map(value -> variant.with(setting, value).sweeping(setting, spell(value)))
                            : Stream.of(variant.with(setting, values)))
                    .toList();
        }
        return variants;
    }

    /** Some combinations, numbered from 1, in which each value of a setting comes about equally often. */
    static List<Variant> sample(FrontEndSpec spec, Map<String, YamlNode> settings, YamlNode size) {
        List<Variant> variants = IntStream.rangeClosed(1, size.integer(1, MOST_IN_SWEEP))
                .mapToObj(number -> new Variant(spec.renamed(spec.name() + "_" + number), Map.of()))
                .collect(Collectors.toCollection(ArrayList::new));
        settings.forEach((setting, values) -> {
            List<Integer> turns =
                    IntStream.range(0, variants.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(
                    turns, new Random(Seeds.random(0, "sample", setting).nextLong()));
            Iterator<Integer> turn = turns.iterator();
            variants.replaceAll(variant -> {
                if (!variant.isSweep(setting, values)) {
                    return variant.with(setting, values);
                }
                YamlNode value = values.items().get(turn.next() % values.items().size());
                return variant.with(setting, value).noting(setting, spell(value));
            });
        });
        return variants;
    }

    /** A list of values is a sweep. For a property that is itself a list, it takes a list of lists. */
    private boolean isSweep(String setting, YamlNode values) {
        if (values.items().isEmpty()) {
            throw values.mistake("it needs a value");
        }
        return values.isList()
                && (!spec.takesList(setting) || values.items().get(0).isList());
    }

    private static String spell(YamlNode value) {
        return String.join("+", value.texts());
    }

    private Variant with(String setting, YamlNode value) {
        return new Variant(value.blame(() -> spec.with(setting, String.join(",", value.texts()))), swept);
    }

    private Variant noting(String setting, String value) {
        Map<String, String> more = new LinkedHashMap<>(swept);
        more.put(setting, value);
        return new Variant(spec, more);
    }

    /** This under a name that shows one value of a sweep. */
    Variant sweeping(String setting, String value) {
        String name = spec.name() + "_" + setting.substring(setting.lastIndexOf('.') + 1) + "=" + value;
        return new Variant(spec.renamed(name), swept).noting(setting, value);
    }
}
