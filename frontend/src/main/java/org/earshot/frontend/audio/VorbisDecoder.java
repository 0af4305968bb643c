package org.earshot.frontend.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.util.Arrays;

/** Reads Ogg Vorbis through JOrbis, in floating point. */
final class VorbisDecoder {
    private static final int HEADER_PACKETS = 3;

    private final Info info = new Info();
    private final Comment comment = new Comment();
    private final DspState synthesis = new DspState();
    private final Block block = new Block(synthesis);
    private float[] samples = new float[0];
    private int length;
    private int packets;

    private VorbisDecoder() {
        info.init();
        comment.init();
    }

    static Audio decode(byte[] bytes) {
        try {
            return new VorbisDecoder().readPages(bytes);
        } catch (IndexOutOfBoundsException | NullPointerException | NegativeArraySizeException e) {
            throw new AudioException("the Ogg Vorbis stream is damaged", e);
        }
    }

    private Audio readPages(byte[] bytes) {
        SyncState pages = new SyncState();
        int offset = pages.buffer(bytes.length);
        System.arraycopy(bytes, 0, pages.data, offset, bytes.length);
        pages.wrote(bytes.length);
        StreamState stream = new StreamState();
        Page page = new Page();
        Packet packet = new Packet();
        while (pages.pageout(page) == 1) {
            if (packets == 0) {
                stream.init(page.serialno());
            }
            stream.pagein(page);
            while (stream.packetout(packet) == 1) {
                read(packet);
            }
            if (page.eos() != 0) {
                // The last block is padded; the last page says where the sound ends.
                int end = (int) Math.min(length, page.granulepos());
                return new Audio(Arrays.copyOf(samples, end), info.rate);
            }
        }
        throw new AudioException("the Ogg stream is truncated or damaged");
    }

    private void read(Packet packet) {
        packets++;
        if (packets <= HEADER_PACKETS) {
            if (info.synthesis_headerin(comment, packet) < 0) {
                throw new AudioException("the Ogg file does not hold Vorbis; convert it to WAV");
            }
            if (packets == HEADER_PACKETS) {
                synthesis.synthesis_init(info);
                block.init(synthesis);
            }
        } else if (block.synthesis(packet) == 0) {
            synthesis.synthesis_blockin(block);
            mixDownReadySamples();
        }
    }

    private void mixDownReadySamples() {
        float[][][] channels = new float[1][][];
        int[] starts = new int[info.channels];
        int count = synthesis.synthesis_pcmout(channels, starts);
        if (length + count > samples.length) {
            samples = Arrays.copyOf(samples, 2 * (length + count));
        }
        for (int channel = 0; channel < starts.length; channel++) {
            for (int i = 0; i < count; i++) {
                samples[length + i] += channels[0][channel][starts[channel] + i] * 32768 / starts.length;
            }
        }
        length += count;
        synthesis.synthesis_read(count);
    }
}
