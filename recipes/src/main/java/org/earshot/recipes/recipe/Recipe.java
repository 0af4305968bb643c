package org.earshot.recipes.recipe;

import java.util.List;
import org.apiguardian.api.API;
import org.earshot.recipes.yaml.YamlNode;

/**
 * An experiment, or several that belong together.
 *
 * @param resolved the YAML as it stands after its base and the command line's settings
 */
@API(status = API.Status.INTERNAL)
public record Recipe(String name, String description, long seed, List<Experiment> experiments, YamlNode resolved) {}
