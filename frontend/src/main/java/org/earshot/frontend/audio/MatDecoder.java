package org.earshot.frontend.audio;

import java.io.IOException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;

/** Reads a room response as the Aachen Impulse Response database stores it: {@code h_air} and {@code air_info.fs}. */
final class MatDecoder {
    private MatDecoder() {}

    static Audio decode(byte[] bytes) {
        try (MatFile file = Mat5.newReader(Sources.wrap(bytes)).readMat()) {
            Matrix response = file.getMatrix("h_air");
            float[] samples = new float[response.getNumElements()];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = (float) (response.getDouble(i) * 32768);
            }
            Audio audio = new Audio(
                    samples, file.getStruct("air_info").getMatrix("fs").getInt(0));
            Pcm.requireSampleRate(Double.isFinite(audio.energy()) ? audio.sampleRate() : 0);
            return audio;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The library sizes its arrays by what a header claims.
            throw new AudioException("a MATLAB file must hold the finite vector h_air and its rate in air_info.fs", e);
        }
    }
}
