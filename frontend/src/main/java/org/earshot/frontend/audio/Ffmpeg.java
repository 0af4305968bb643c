package org.earshot.frontend.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.frontend.file.FileNames;
import org.earshot.frontend.process.internal.ChildProcess;
import org.earshot.frontend.process.internal.TemporaryFolder;

/** Decodes what no Java library here can, through ffmpeg if it is on the path. */
final class Ffmpeg {
    /**
     * A kind of file.
     *
     * @param demuxer ffmpeg's name for it. Left to choose, ffmpeg would follow a playlist to other files
     */
    record Format(String name, String demuxer) {}

    private static final int MOST_SECONDS = 600;
    private static final Map<String, Format> BY_MARK = Map.of(
            "....ftyp.*", new Format("M4A or MP4", "mov"),
            "\\x1A\\x45\\xDF\\xA3.*", new Format("WebM or Matroska", "matroska"),
            "OggS.*OpusHead.*", new Format("Opus", "ogg"),
            "OggS.*(Speex|\\x7FFLAC).*", new Format("Speex or FLAC in Ogg", "ogg"),
            "#!AMR.*", new Format("AMR", "amr"),
            "\\x30\\x26\\xB2\\x75.*", new Format("WMA", "asf"),
            "caff.*", new Format("CAF", "caf"),
            "wvpk.*", new Format("WavPack", "wv"),
            "ajkg.*", new Format("Shorten", "shn"),
            "riff\\x2E\\x91.*", new Format("Wave64", "w64"));
    /** These have no mark, or else the file is damaged; either way it must not be taken for bare samples. */
    private static final Map<String, Format> BY_EXTENSION = Map.of(
            "aac", new Format("AAC", "aac"),
            "gsm", new Format("GSM", "gsm"),
            "ac3", new Format("AC-3", "ac3"),
            "ape", new Format("Monkey's Audio", "ape"),
            "mp2", new Format("MP2", "mp3"),
            "m4a", new Format("M4A", "mov"),
            "mp4", new Format("MP4", "mov"),
            "mov", new Format("QuickTime", "mov"),
            "opus", new Format("Opus", "ogg"),
            "webm", new Format("WebM", "matroska"));

    /** A run reads each recording many times, and starting a program costs far more than the decoding. */
    private static final Map<Content, SoftReference<byte[]>> DECODED = new ConcurrentHashMap<>();

    private record Content(Format format, ByteBuffer digest) {}

    private Ffmpeg() {}

    static Optional<Format> formatOf(Path file, ByteBuffer bytes) {
        String start = Bytes.text(bytes, 0, Math.min(48, bytes.limit()));
        return BY_MARK.entrySet().stream()
                .filter(mark -> start.matches("(?s)" + mark.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.ofNullable(
                        start.startsWith("OggS") ? null : BY_EXTENSION.get(FileNames.extension(file))));
    }

    /** The first audio stream, with all its channels, at its own rate. */
    static Pcm decode(ByteBuffer bytes, Format format) throws IOException {
        Content key = new Content(format, digest(bytes));
        byte[] wav =
                Optional.ofNullable(DECODED.get(key)).map(SoftReference::get).orElse(null);
        if (wav == null) {
            wav = convert(bytes, format);
            DECODED.put(key, new SoftReference<>(wav));
        }
        return WavDecoder.decode(ByteBuffer.wrap(wav));
    }

    private static ByteBuffer digest(ByteBuffer bytes) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(bytes.duplicate().rewind());
            return ByteBuffer.wrap(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** It works on a copy, so that no name of the user's is taken for an option or an address, and a pipe will do. */
    private static byte[] convert(ByteBuffer bytes, Format format) throws IOException {
        long mostBytes = Math.min(
                Audio.MAX_LENGTH * (long) Float.BYTES, Runtime.getRuntime().maxMemory() / 3);
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Path in = folder.path().resolve("in");
            Path out = folder.path().resolve("out.wav");
            Path log = folder.path().resolve("log");
            Files.write(in, Bytes.array(bytes));
            String command = "ffmpeg -nostdin -v error -xerror -protocol_whitelist file -f " + format.demuxer()
                    + " -i in -map 0:a:0 -c:a pcm_f32le -fs " + mostBytes + " out.wav";
            boolean done = run(List.of(command.split(" ", -1)), folder.path(), log, format);
            Optional<String> complaint =
                    new String(Files.readAllBytes(log), UTF_8).lines().findFirst();
            if (!done || complaint.isPresent()) {
                throw new AudioException("ffmpeg cannot decode it as " + format.name() + ": "
                        + complaint.orElse("it gave no cause").replaceFirst("^\\[.*?] |^in: ", ""));
            }
            if (Files.size(out) >= mostBytes) {
                throw new AudioException("too long to decode in this much memory; cut it into parts");
            }
            return Files.readAllBytes(out);
        }
    }

    private static boolean run(List<String> command, Path folder, Path log, Format format) {
        try (ChildProcess ffmpeg = new ChildProcess(command, folder, log)) {
            return ffmpeg.await(MOST_SECONDS)
                            .orElseThrow(
                                    () -> new AudioException("ffmpeg did not decode it within " + MOST_SECONDS + " s"))
                    == 0;
        } catch (IOException e) {
            throw new AudioException(
                    "it is " + format.name()
                            + ", which needs ffmpeg on the path; install that, or convert the file to WAV or FLAC",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AudioException("interrupted", e);
        }
    }
}
