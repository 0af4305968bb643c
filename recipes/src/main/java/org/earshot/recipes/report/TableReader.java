package org.earshot.recipes.report;

import org.apiguardian.api.API;
import org.earshot.recipes.recipe.internal.TableKeys;
import org.earshot.recipes.yaml.YamlNode;

/**
 * Reads a table's keys.
 *
 * @deprecated Tables are read with the recipe that asks for them.
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class TableReader {
    private TableReader() {}

    public static TablePlan read(String name, YamlNode keys) {
        return TableKeys.read(name, keys);
    }
}
