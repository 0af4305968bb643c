package org.earshot.frontend.audio;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jflac.ChannelData;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;

/** Reads FLAC through jFLAC, which would pass over a damaged frame or a missing end in silence. */
final class FlacDecoder implements FrameListener {
    private static final int STREAM_INFO_END = 42;
    private static final int LAST_BLOCK = 0x80;

    private FlacDecoder() {}

    static Audio decode(ByteBuffer file, Mixdown mixdown) {
        FLACDecoder decoder = new FLACDecoder(new ByteArrayInputStream(withoutTags(file)));
        decoder.addFrameListener(new FlacDecoder());
        Blocks blocks = new Blocks(mixdown);
        try {
            StreamInfo info = decoder.readStreamInfo();
            long promised = Audio.requireLength(info.getTotalSamples());
            double scale = Math.scalb(1.0, 16 - info.getBitsPerSample());
            Frame frame;
            while ((promised == 0 || blocks.length() < promised) && (frame = decoder.readNextFrame()) != null) {
                ChannelData[] channels = decoder.getChannelData();
                blocks.add(
                        frame.header.channels,
                        frame.header.blockSize,
                        (index, n) -> scale * channels[index].getOutput()[n]);
            }
            if (blocks.length() < promised || decoder.getBadFrames() > 0) {
                throw new AudioException("truncated or damaged: the header promises " + promised + " samples, and "
                        + blocks.length() + " follow");
            }
            return blocks.toAudio(blocks.length(), info.getSampleRate());
        } catch (AudioException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    /** jFLAC sizes arrays by what tags and pictures claim, so it is shown only the stream's description and frames. */
    private static byte[] withoutTags(ByteBuffer file) {
        int start = 4;
        for (boolean last = false; !last; start += 4 + (file.getInt(start) & 0xff_ffff)) {
            last = (file.get(start) & LAST_BLOCK) != 0;
        }
        if ((file.getInt(4) & 0x7fff_ffff) != STREAM_INFO_END - 8 || start > file.limit()) {
            throw damaged();
        }
        byte[] bare = new byte[STREAM_INFO_END + file.limit() - start];
        file.get(0, bare, 0, STREAM_INFO_END).get(start, bare, STREAM_INFO_END, file.limit() - start);
        bare[4] = (byte) LAST_BLOCK;
        return bare;
    }

    private static AudioException damaged() {
        return new AudioException("the FLAC stream is truncated or damaged");
    }

    @Override
    public void processError(String message) {
        throw damaged();
    }

    @Override
    public void processMetadata(Metadata metadata) {}

    @Override
    public void processFrame(Frame frame) {}
}
