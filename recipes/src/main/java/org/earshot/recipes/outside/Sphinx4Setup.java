package org.earshot.recipes.outside;

import edu.cmu.sphinx.util.props.ConfigurationManager;
import java.util.function.Consumer;
import org.earshot.recipes.contender.Exchange;

/** How Sphinx4 is configured for one kind of model folder. */
interface Sphinx4Setup {
    int sampleRate();

    /** Text that changes with whatever it uses from outside the folder, which it checks. */
    String fingerprint(TaskFiles task, Consumer<String> warnings);

    /** A configuration with the components {@code recognizer} and {@code dataSource}. */
    ConfigurationManager configure(TaskFiles task, Exchange exchange);
}
