package org.earshot.frontend.chain;

import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.util.props.Configurable;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Stage;

/** Has Sphinx4 make the processors of checked components. */
final class ChainBuilder {
    /** The parent of the loggers of components made without a file. Held, since the JDK keeps loggers only weakly. */
    private static final Logger SPHINX_LOG = Logger.getLogger("S4CM");

    static {
        SPHINX_LOG.setLevel(Level.WARNING);
    }

    private ChainBuilder() {}

    /** The processor of the first component. Each {@link Stage} is shown to {@code setUp}. */
    static DataProcessor build(List<Component> components, Consumer<Stage> setUp) {
        ConfigurationManager manager = new ConfigurationManager();
        for (Component component : components) {
            Map<String, Object> properties = new HashMap<>();
            component
                    .properties()
                    .forEach((name, values) -> properties.put(name, component.isList(name) ? values : values.get(0)));
            manager.addConfigurable(component.type(), component.name(), properties);
        }
        // Parts before wholes, so that a failure is blamed on the component that failed.
        Configurable made = null;
        for (int i = components.size() - 1; i >= 0; i--) {
            made = make(manager, components.get(i).name());
            if (made instanceof Stage stage) {
                setUp.accept(stage);
            }
        }
        if (made instanceof DataProcessor chain) {
            return chain;
        }
        throw new FrontEndException("component '" + components.get(0).name() + "' is not a data processor");
    }

    private static Configurable make(ConfigurationManager manager, String name) {
        try {
            return manager.lookup(name);
        } catch (FrontEndException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            String advice = e.getCause() instanceof ReflectiveOperationException
                    ? "; it must be a public class with a public constructor that takes no arguments"
                    : "";
            throw new FrontEndException("component '" + name + "' cannot be made: " + e + advice, e);
        }
    }
}
