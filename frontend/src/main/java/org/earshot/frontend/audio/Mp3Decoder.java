package org.earshot.frontend.audio;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** Reads MPEG audio through JLayer. */
final class Mp3Decoder {
    private Mp3Decoder() {}

    static Audio decode(byte[] bytes) {
        Bitstream stream = new Bitstream(new ByteArrayInputStream(bytes));
        Decoder decoder = new Decoder();
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        try {
            for (Header header = stream.readFrame(); header != null; header = stream.readFrame()) {
                SampleBuffer frame = (SampleBuffer) decoder.decodeFrame(header, stream);
                ByteBuffer block = ByteBuffer.allocate(2 * frame.getBufferLength());
                block.asShortBuffer().put(frame.getBuffer(), 0, frame.getBufferLength());
                pcm.writeBytes(block.array());
                stream.closeFrame();
            }
        } catch (JavaLayerException | RuntimeException e) {
            throw new AudioException("the MP3 stream is damaged", e);
        }
        if (pcm.size() == 0) {
            throw new AudioException("it starts like an MP3 file but holds no MP3 frame");
        }
        return new Audio(
                SampleEncoding.SIGNED_16.mixDown(ByteBuffer.wrap(pcm.toByteArray()), decoder.getOutputChannels()),
                decoder.getOutputFrequency());
    }
}
