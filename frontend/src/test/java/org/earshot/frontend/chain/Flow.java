package org.earshot.frontend.chain;

import edu.cmu.sphinx.frontend.BaseDataProcessor;
import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.FloatData;
import edu.cmu.sphinx.frontend.Signal;
import edu.cmu.sphinx.frontend.endpoint.SpeechEndSignal;
import edu.cmu.sphinx.frontend.endpoint.SpeechStartSignal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.earshot.frontend.stage.Stage;

/** What passes through a chain, as lists. */
final class Flow {
    private Flow() {}

    static DataProcessor source(Iterator<? extends Data> data) {
        return new BaseDataProcessor() {
            @Override
            public Data getData() {
                return data.hasNext() ? data.next() : null;
            }
        };
    }

    static List<Data> drain(DataProcessor chain) {
        return Stream.generate(chain::getData).takeWhile(Objects::nonNull).toList();
    }

    static float[][] frames(List<Data> data) {
        return data.stream()
                .filter(item -> !(item instanceof Signal))
                .map(item -> FloatData.toFloatData(item).getValues())
                .toArray(float[][]::new);
    }

    static List<Data> signals(List<Data> data) {
        return data.stream().filter(Signal.class::isInstance).toList();
    }

    /** The data between each start of speech and its end. */
    static List<List<Data>> segments(List<Data> data) {
        List<List<Data>> segments = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < data.size(); i++) {
            if (data.get(i) instanceof SpeechStartSignal) {
                start = i + 1;
            } else if (data.get(i) instanceof SpeechEndSignal) {
                segments.add(data.subList(start, i));
            }
        }
        return segments;
    }

    static float[][] through(Stage stage, double[]... frames) {
        stage.setPredecessor(source(Arrays.stream(frames)
                .map(frame -> new DoubleData(frame.clone(), 8000, 0))
                .iterator()));
        return frames(drain(stage));
    }
}
