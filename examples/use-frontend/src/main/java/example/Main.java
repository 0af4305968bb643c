package example;

import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.FrontEnd;
import edu.cmu.sphinx.frontend.util.StreamDataSource;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.earshot.frontend.chain.FrontEndSpec;

/** Puts a second of noise through every built-in front-end, each loaded from its XML by Sphinx4 itself. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        byte[] noise = new byte[16_000];
        new Random(1).nextBytes(noise);
        for (String name : FrontEndSpec.builtIns().keySet()) {
            Path xml = Path.of("target", name + ".xml");
            Files.writeString(xml, FrontEndSpec.named(name).toXml());
            StreamDataSource source = new StreamDataSource(8000, 3200, 16, false, true);
            source.setInputStream(new ByteArrayInputStream(noise));
            FrontEnd chain = new ConfigurationManager(xml.toString()).lookup("frontEnd");
            chain.setDataSource(source);
            int frames = 0;
            for (Data data = chain.getData(); data != null; data = chain.getData()) {
                frames += data instanceof DoubleData ? 1 : 0;
            }
            System.out.println(name + ": " + frames + " frames");
        }
    }
}
