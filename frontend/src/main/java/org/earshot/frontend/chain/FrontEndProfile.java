package org.earshot.frontend.chain;

import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DataStartSignal;
import edu.cmu.sphinx.frontend.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.feature.Features;
import org.earshot.frontend.stage.Framing;
import org.earshot.frontend.stage.FrontEndException;

/**
 * What a front-end gives and how late, measured by feeding it noise a millisecond at a time. A delay runs from a
 * frame's last sample to the moment that the frame comes out.
 *
 * @param size the values in a frame
 * @param streams whether frames come out before the utterance ends; if not, the delays mean nothing
 * @param delayMs the delay once the stream is running
 * @param firstDelayMs the first frame's delay, which is longer where a method waits for its lead-in
 */
@API(status = API.Status.INTERNAL)
public record FrontEndProfile(int size, boolean streams, int delayMs, int firstDelayMs) {
    private static final int PROBE_SECONDS = 2;

    /**
     * Measures a front-end at one sample rate.
     *
     * @throws FrontEndException if it cannot work at that rate
     */
    public static FrontEndProfile of(FrontEndSpec spec, int sampleRate) {
        Audio noise = noise(sampleRate);
        Features features = new FeatureExtractor(spec).extract(noise);
        if (features.length() == 0) {
            throw spec.located(new FrontEndException("it gives no frames"));
        }
        AudioSource source = new AudioSource(noise, Math.max(1, sampleRate / 1000));
        DataProcessor chain = spec.newChain(stage -> stage.onWarning(warning -> {}));
        chain.setPredecessor(source);
        List<Double> delays = new ArrayList<>();
        double frameEnd = 0;
        while (source.position() < noise.length() || delays.isEmpty()) {
            Data data = chain.getData();
            if (data instanceof DataStartSignal start) {
                frameEnd =
                        Framing.announcedBy(start).map(Framing::lengthSeconds).orElse(0.0);
            } else if (!(data instanceof Signal)) {
                delays.add(1000 * ((double) source.position() / sampleRate - frameEnd));
                frameEnd += features.shiftSeconds();
            }
        }
        int running = (int) Math.round(delays.get(delays.size() / 2));
        return new FrontEndProfile(features.size(), delays.size() > 1, running, (int) Math.round(delays.get(0)));
    }

    private static Audio noise(int sampleRate) {
        Random random = new Random(0);
        float[] samples = new float[PROBE_SECONDS * sampleRate];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (1000 * random.nextGaussian());
        }
        return new Audio(samples, sampleRate);
    }

    /** The delay in words. */
    public String delay() {
        if (!streams) {
            return "whole utterance";
        }
        return delayMs + " ms delay" + (firstDelayMs > delayMs + 1 ? " (" + firstDelayMs + " ms at the start)" : "");
    }
}
