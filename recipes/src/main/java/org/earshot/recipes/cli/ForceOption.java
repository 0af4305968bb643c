package org.earshot.recipes.cli;

import picocli.CommandLine.Option;

/** For a command that writes many files into a folder. */
final class ForceOption {
    @Option(names = "--force", description = "Replace files in the folder that Earshot did not make, with no backup.")
    private boolean force;

    boolean isGiven() {
        return force;
    }
}
