package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.frontend.TestData.assertClose;

import edu.cmu.sphinx.frontend.BaseDataProcessor;
import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.FrontEnd;
import edu.cmu.sphinx.frontend.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.earshot.frontend.TestData;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.energy.LogEnergy;
import org.earshot.frontend.normalisation.MeanNormalisation;
import org.earshot.frontend.spectrum.Framer;
import org.earshot.frontend.spectrum.HammingWindow;
import org.earshot.frontend.spectrum.MelFilterBank;
import org.earshot.frontend.spectrum.Spectrum;
import org.earshot.frontend.stage.Branches;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stages that are not ours, among ones that trade blocks. */
class ForeignStagesTest {
    private static final Audio SPEECH = TestData.bursts(8000, 7, 1);

    /** Passes frames on in one array that it uses again, and notes what it is given. */
    private static final class Thrifty extends BaseDataProcessor {
        private final List<Long> starts = new ArrayList<>();
        private double[] values;

        @Override
        public Data getData() {
            Data data = getPredecessor().getData();
            if (data == null || data instanceof Signal) {
                return data;
            }
            DoubleData frame = (DoubleData) data;
            starts.add(frame.getFirstSampleNumber());
            values = values == null ? frame.getValues().clone() : values;
            System.arraycopy(frame.getValues(), 0, values, 0, values.length);
            return new DoubleData(values, frame.getSampleRate(), frame.getFirstSampleNumber());
        }
    }

    private static DataProcessor chain(DataProcessor... stages) {
        return new FrontEnd(List.of(stages));
    }

    private static float[][] frames(DataProcessor chain, boolean recorded) {
        chain.setPredecessor(recorded ? AudioSource.atOnce(SPEECH, chain) : new AudioSource(SPEECH, 1600));
        return Flow.frames(Flow.drain(chain));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneBetweenTwoOfOursGetsEveryFrameAndChangesNothing(boolean recorded) {
        Thrifty between = new Thrifty();
        float[][] plain = frames(chain(new Framer(), new HammingWindow(), new Spectrum(), new MelFilterBank()), false);

        assertClose(
                frames(
                        chain(new Framer(), new HammingWindow(), between, new Spectrum(), new MelFilterBank()),
                        recorded),
                plain,
                0);
        assertThat(between.starts)
                .isEqualTo(LongStream.range(0, plain.length)
                        .map(t -> 80 * t)
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBranchThatLagsStillGetsItsOwnFrames(boolean recorded) {
        for (Supplier<DataProcessor> before :
                List.<Supplier<DataProcessor>>of(Framer::new, () -> chain(new Framer(), new HammingWindow()))) {
            float[][] energies = frames(chain(before.get(), new LogEnergy()), false);
            Branches branches = new Branches(List.of(chain(new LogEnergy(), new MeanNormalisation()), new LogEnergy()));

            assertThat(Stream.of(frames(chain(before.get(), branches), recorded))
                            .map(frame -> frame[1]))
                    .containsExactlyElementsOf(
                            Stream.of(energies).map(frame -> frame[0]).toList());
        }
    }
}
