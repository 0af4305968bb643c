package org.earshot.recipes.outside;

import edu.cmu.sphinx.frontend.util.StreamDataSource;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import edu.cmu.sphinx.util.props.PropertySheet;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recipes.contender.CodeDigest;
import org.earshot.recipes.contender.Exchange;
import org.earshot.recognizer.export.Sphinx4Export;

/** A folder from {@code earshot export}, which brings its own front-end, dictionary and grammar. */
final class ExportedSetup implements Sphinx4Setup {
    private final Path config;
    private final int sampleRate;

    ExportedSetup(Path folder) {
        config = folder.resolve(Sphinx4Export.CONFIG);
        // Sphinx4 would follow external entities, and pass over mistakes.
        FrontEndSpec.read(config);
        ConfigurationManager manager = load();
        PropertySheet loader = manager.getPropertySheet("loader");
        PropertySheet source = manager.getPropertySheet("dataSource");
        if (loader == null || source == null) {
            throw new InputException(
                    config + ": it is not from earshot export; move it away to use Sphinx4's usual settings");
        }
        if (!isSameFolder(loader.getString("location"), folder)) {
            throw new InputException(config + ": it names files in another folder; export the model again");
        }
        sampleRate = source.getInt(StreamDataSource.PROP_SAMPLE_RATE);
    }

    private static boolean isSameFolder(String url, Path folder) {
        try {
            return Files.isSameFile(Path.of(URI.create(url)), folder);
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private ConfigurationManager load() {
        try {
            return new ConfigurationManager(config.toUri().toURL());
        } catch (IOException e) {
            throw InputException.unreadable(config, e);
        }
    }

    @Override
    public int sampleRate() {
        return sampleRate;
    }

    @Override
    public String fingerprint(TaskFiles task, Consumer<String> warnings) {
        return CodeDigest.of(FrontEndSpec.class)
                + FrontEndSpec.read(config).plugIns().stream()
                        .map(CodeDigest::of)
                        .toList();
    }

    @Override
    public ConfigurationManager configure(TaskFiles task, Exchange exchange) {
        return load();
    }
}
