package org.earshot.recipes.cli;

/**
 * Loads the Vector API once Java is running. Asked for with {@code --add-modules}, it makes Java print a warning that
 * cannot be turned off. The launcher opens the package that this needs; without that, scoring uses plain loops.
 */
final class VectorModule {
    private VectorModule() {}

    static void loadIfAllowed() {
        if (Object.class.getModule().isExported("jdk.internal.module", VectorModule.class.getModule())) {
            try {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, "jdk.incubator.vector");
            } catch (ReflectiveOperationException e) {
                // This Java has no such module, and run.json will name the kernel that was used.
            }
        }
    }
}
