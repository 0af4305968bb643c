package org.earshot.corpora.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Copies a URL to a file, following redirects and trying again after failures that may pass. */
final class Downloader {
    private static final int ATTEMPTS = 3;
    private static final int MAX_REDIRECTS = 10;
    private static final long MAX_BYTES = 4L << 30;
    private static final long PROGRESS_EVERY_NANOS = 2_000_000_000L;
    private static final Set<Integer> PASSING_STATUSES = Set.of(408, 429, 500, 502, 503, 504);

    /** An answer that asking again would not change. */
    private static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message);
        }
    }

    private final Duration timeout;
    private final Duration firstPause;
    private final Consumer<String> progress;

    Downloader(Duration timeout, Duration firstPause, Consumer<String> progress) {
        this.timeout = timeout;
        this.firstPause = firstPause;
        this.progress = progress;
    }

    void download(URI url, Path file) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                copy(url, file);
                return;
            } catch (UnknownHostException e) {
                throw new IOException("cannot find the host " + url.getHost() + "; is there a network?", e);
            } catch (IOException e) {
                if (e instanceof Refusal || attempt == ATTEMPTS) {
                    throw e;
                }
                progress.accept(url + ": " + e.getMessage() + "; trying again");
                pause(firstPause.multipliedBy(attempt));
            }
        }
    }

    private static void pause(Duration length) throws InterruptedIOException {
        try {
            Thread.sleep(length.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private void copy(URI url, Path file) throws IOException {
        HttpURLConnection connection = open(url);
        long expected = connection.getContentLengthLong();
        long copied = 0;
        long lastReport = System.nanoTime();
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                copied += count;
                if (copied > MAX_BYTES) {
                    throw new Refusal("larger than the limit for a download, " + (MAX_BYTES >> 30) + " GB");
                }
                if (System.nanoTime() - lastReport > PROGRESS_EVERY_NANOS) {
                    lastReport = System.nanoTime();
                    progress.accept("  " + megabytes(copied) + (expected > 0 ? " of " + megabytes(expected) : ""));
                }
            }
        } finally {
            connection.disconnect();
        }
        if (copied < expected) {
            throw new IOException("the connection closed after " + copied + " of " + expected + " bytes");
        }
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    /** HttpURLConnection has a time-out for each read, which HttpClient lacks, but never redirects across schemes. */
    private HttpURLConnection open(URI url) throws IOException {
        URI current = url;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            if (!String.valueOf(current.getScheme()).matches("(?i)https?")) {
                throw new Refusal(current + " is not an HTTP address");
            }
            HttpURLConnection connection = (HttpURLConnection) current.toURL().openConnection();
            connection.setConnectTimeout((int) timeout.toMillis());
            connection.setReadTimeout((int) timeout.toMillis());
            connection.setInstanceFollowRedirects(false);
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection;
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (status / 100 != 3 || location == null) {
                String message = "the server answered " + status;
                throw PASSING_STATUSES.contains(status) ? new IOException(message) : new Refusal(message);
            }
            try {
                current = current.resolve(new URI(location));
            } catch (URISyntaxException e) {
                throw new Refusal("it redirects to a malformed address: " + e.getMessage());
            }
        }
        throw new Refusal("more than " + MAX_REDIRECTS + " redirects");
    }
}
