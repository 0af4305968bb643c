package org.earshot.recipes.cli;

import java.util.ArrayList;
import java.util.List;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.yaml.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Print a front-end's XML, or a recipe's or model's YAML, to copy and edit.",
        footer = {"%nExample:", "  earshot show subband-energy-drs > mine.xml"})
final class ShowCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "A built-in, or an XML file to check and print whole.")
    private String name;

    @Override
    Work prepare(Call call) {
        return () -> show(call);
    }

    private int show(Call call) {
        List<String> known = new ArrayList<>(FrontEndSpec.builtIns().keySet());
        if (known.contains(name) || name.endsWith(".xml")) {
            call.terminal().print(FrontEndSpec.named(name).toXml());
            return Main.OK;
        }
        for (Catalog catalog : Catalog.values()) {
            if (catalog.names().contains(name)) {
                call.terminal().print(catalog.text(name));
                return Main.OK;
            }
            known.addAll(catalog.names());
        }
        throw new InputException("no front-end, recipe or model '" + name + "'; " + Spelling.hint(name, known));
    }
}
