package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.frontend.TestData;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.spectrum.MelFilterBank;
import org.earshot.frontend.stage.FrontEndException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserXmlTest {
    private static final String MEL = "<component name='mel' type='org.earshot.frontend.spectrum.MelFilterBank'>";
    private static final Audio AUDIO = TestData.bursts(8000, 1, 1);

    @TempDir
    Path folder;

    private Path file(String name, String xml) throws IOException {
        return Files.writeString(folder.resolve(name), xml);
    }

    private float[][] run(String components) throws IOException {
        Path file = file("mine.xml", "<config extends='mfcc.xml'>\n" + components + "</config>");
        return TestData.features(FrontEndSpec.read(file), AUDIO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <property name='chanels' value='20'/>    | no property 'chanels'; did you mean 'channels'?
            <property name='channels' value='${cuont}'/> | undefined variable 'cuont'; did you mean 'count'?
            <property name='channels' value='many'/> | channels must be a whole number, not 'many'
            <property name='lowHz' value='64,5'/>    | write a decimal point
            <property name='channels' value='200'/>  | of 200 is empty
            <property name='highHz' value='4001'/>   | above the Nyquist frequency of audio at 8000 Hz
            <propertylist name='lowHz'><item>1</item></propertylist> | must be written as a <property>
            """)
    void aWrongPropertyIsRefusedWithFileAndComponent(String property, String cause) {
        assertThatThrownBy(() -> run("<property name='count' value='20'/>" + MEL + property + "</component>"))
                .isInstanceOf(FrontEndException.class)
                .hasMessageContainingAll("mine.xml", "component 'mel'", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.earshot.frontend.spectrum.MelFilterBnk", "org.earshot.MelFilterBank", "MelFilterBank"})
    void anUnknownClassGetsTheNearestName(String type) {
        assertThatThrownBy(() -> run("<component name='mel' type='" + type + "'/>"))
                .hasMessageContainingAll("mine.xml:2", "'mel'", "did you mean '" + MelFilterBank.class.getName());
    }

    @ParameterizedTest
    @CsvSource({"frames windw, did you mean 'window'?", "frames window window, is used twice", "frontEnd, twice"})
    void aWrongPipelineIsRefused(String items, String cause) {
        assertThatThrownBy(() -> FrontEndSpec.named("mfcc-static").with("frontEnd.pipeline", items.replace(' ', ',')))
                .hasMessageContaining(cause);
    }

    @Test
    void anExternalEntityIsNeverRead() throws IOException {
        URI secret = file("secret.txt", "frames").toUri();
        Path xml = file("entity.xml", "<!DOCTYPE config [<!ENTITY x SYSTEM '" + secret + "'>]><config>&x;</config>");
        assertThatThrownBy(() -> FrontEndSpec.read(xml)).hasMessageContainingAll("entity.xml:1", "external entity 'x'");
    }

    @Test
    void filesThatIncludeEachOtherAreRefused() throws IOException {
        file("a.xml", "<config><include file='b.xml'/></config>");
        Path second = file("b.xml", "<config><include file='a.xml'/></config>");
        assertThatThrownBy(() -> FrontEndSpec.read(second)).hasMessageContaining("in a circle");
    }

    @Test
    void aVariableSetsTheProperty() throws IOException {
        float[][] viaVariable = run("<property name='count' value='20'/>" + MEL
                + "<property name='channels' value='${count}'/></component>");
        assertThat(viaVariable)
                .isDeepEqualTo(TestData.features(FrontEndSpec.named("mfcc").with("mel.channels", "20"), AUDIO))
                .isNotEqualTo(TestData.features("mfcc", AUDIO));
    }

    @Test
    void aChainWrittenForSphinx4RunsWithoutItsSource() throws IOException {
        float[][] features = run("""
                <component name="source" type="edu.cmu.sphinx.frontend.util.StreamDataSource"/>
                <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
                  <propertylist name="pipeline">
                    <item>source</item> <item>frames</item> <item>statics</item> <item>deltas</item>
                  </propertylist>
                </component>
                """);
        assertThat(features).isDeepEqualTo(TestData.features("mfcc", AUDIO));
    }

    @Test
    void settingAStageThatTheChainLacksIsAnError() {
        assertThatThrownBy(() -> FrontEndSpec.named("mfcc-static").with("deltas.order", "1"))
                .hasMessageContaining("no stage 'deltas'");
    }
}
