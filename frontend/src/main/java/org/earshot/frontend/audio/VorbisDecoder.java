package org.earshot.frontend.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;

/** Reads Ogg Vorbis through JOrbis, in floating point. */
final class VorbisDecoder {
    private static final int HEADER_PACKETS = 3;

    private final Info info = new Info();
    private final Comment comment = new Comment();
    private final DspState synthesis = new DspState();
    private final Block block = new Block(synthesis);
    private final Blocks blocks;
    private int packets;

    private VorbisDecoder(Mixdown mixdown) {
        blocks = new Blocks(mixdown);
        info.init();
        comment.init();
    }

    static Audio decode(byte[] bytes, Mixdown mixdown) {
        try {
            return new VorbisDecoder(mixdown).readPages(bytes);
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
        // A page with a wrong checksum ends the loop too.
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
                return blocks.toAudio(page.granulepos(), info.rate);
            }
        }
        throw new AudioException("the Ogg stream is truncated or damaged");
    }

    private void read(Packet packet) {
        packets++;
        if (packets <= HEADER_PACKETS) {
            if (info.synthesis_headerin(comment, packet) < 0) {
                throw new AudioException("the Ogg Vorbis header is damaged");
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
        blocks.add(starts.length, count, (channel, n) -> 32768.0 * channels[0][channel][starts[channel] + n]);
        synthesis.synthesis_read(count);
    }
}
