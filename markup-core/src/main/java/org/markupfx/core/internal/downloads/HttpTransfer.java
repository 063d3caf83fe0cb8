package org.markupfx.core.internal.downloads;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.images.ImageBytes;

/**
 * Gets one URL, through its redirects, and can be stopped from another thread.
 *
 * <p>It uses {@code URLConnection}, which follows all of the host's network settings. {@code HttpClient} would go round a
 * SOCKS proxy, knows only Basic authentication, and ignores the default socket factory and host name verifier.
 */
final class HttpTransfer {
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MAX_REDIRECTS = 20;
    /** Servers send these as they are. Each character of a header stands for one byte. */
    private static final Pattern UNESCAPED = Pattern.compile("[^!-~]|[\"<>]");

    private static final long STOP_AGAIN_MILLIS = 100;

    private final String userAgent;
    private final int silenceMillis;
    private final IntConsumer progress;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean isStopped;
    private @Nullable URLConnection current;
    private boolean hasAnswered;

    /** The progress is told the number of bytes in each piece that arrives. */
    HttpTransfer(String userAgent, Duration silence, IntConsumer progress) {
        this.userAgent = userAgent;
        this.silenceMillis = (int) silence.toMillis();
        this.progress = progress;
    }

    /** Gives the media type that the server named. Throws {@link Limit.Exceeded} for a body that is too large. */
    String get(String address, OutputStream body) throws IOException {
        try {
            URL url = ImageBytes.uriOf(address).toURL();
            for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
                // A connection of its own for each step is given only that server's cookies and password.
                URLConnection connection = open(url);
                try {
                    int status = statusOf(connection);
                    if (!REDIRECTS.contains(status)) {
                        return read(connection, status, body);
                    }
                    url = resolve(url, header(connection, "Location"));
                } finally {
                    hangUp();
                }
            }
            throw new IOException("it is redirected too often");
        } finally {
            ended.countDown();
        }
    }

    private URLConnection open(URL url) throws IOException {
        if (!Set.of("http", "https").contains(url.getProtocol())
                || url.getHost().isEmpty()) {
            throw new IOException("it does not lead to a web server");
        }
        URLConnection connection = url.openConnection();
        if (connection instanceof HttpURLConnection http) {
            http.setInstanceFollowRedirects(false);
        }
        connection.setConnectTimeout(silenceMillis);
        connection.setReadTimeout(silenceMillis);
        connection.setRequestProperty("User-Agent", userAgent);
        connection.setRequestProperty("Accept", "image/png, image/jpeg, image/gif, image/svg+xml, */*;q=0.5");
        connection.setRequestProperty("Accept-Encoding", "gzip");
        advance(connection, false);
        return connection;
    }

    /** A host's own protocol handler may give a connection that has no status. */
    private int statusOf(URLConnection connection) throws IOException {
        connection.connect();
        checkNotStopped();
        int status = connection instanceof HttpURLConnection http ? http.getResponseCode() : HttpURLConnection.HTTP_OK;
        advance(connection, true);
        return status;
    }

    private synchronized void advance(@Nullable URLConnection connection, boolean answered) throws IOException {
        current = connection;
        hasAnswered = answered;
        checkNotStopped();
    }

    private void checkNotStopped() throws IOException {
        if (isStopped) {
            throw new IOException("it was stopped");
        }
    }

    private static URL resolve(URL base, String location) throws IOException {
        if (location.isEmpty()) {
            throw new IOException("it is redirected to nowhere");
        }
        String escaped = UNESCAPED
                .matcher(location)
                .replaceAll(sign -> "%%%02X".formatted((int) sign.group().charAt(0)));
        // Java would drop the last part of the path before a lone query.
        URL url =
                new URL(base, escaped.startsWith("?") ? base.toString().replaceFirst("\\?.*", "") + escaped : escaped);
        return ImageBytes.uriOf(url.toString()).toURL();
    }

    /** Under the lock, as a connection that has been hung up would send its request again to find the answer. */
    private synchronized String header(URLConnection connection, String name) throws IOException {
        checkNotStopped();
        return Objects.requireNonNullElse(connection.getHeaderField(name), "");
    }

    private synchronized Counted bodyOf(URLConnection connection) throws IOException {
        checkNotStopped();
        return new Counted(connection.getInputStream(), connection.getContentLengthLong());
    }

    private String read(URLConnection connection, int status, OutputStream body) throws IOException {
        if (status / 100 != 2) {
            throw new IOException("the server answered " + status);
        }
        String type = header(connection, "Content-Type");
        String encoding = header(connection, "Content-Encoding");
        Counted sent = bodyOf(connection);
        Limit.IMAGE_BYTES.check(sent.promised);
        try (InputStream in = decoded(sent, encoding)) {
            byte[] piece = new byte[16 << 10];
            long size = 0;
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                size += count;
                Limit.IMAGE_BYTES.check(size);
                body.write(piece, 0, count);
            }
        }
        sent.transferTo(OutputStream.nullOutputStream());
        if (sent.total < sent.promised) {
            throw new IOException("it was cut short");
        }
        return type;
    }

    /** Like a browser, it takes an unknown coding for a server's mistake, and the body as it is. */
    private static InputStream decoded(InputStream sent, String encoding) throws IOException {
        return switch (encoding.strip().toLowerCase(Locale.ROOT)) {
            case "gzip", "x-gzip" -> new GZIPInputStream(sent);
            case "deflate" -> inflated(sent);
            default -> sent;
        };
    }

    /** Some servers leave out zlib's header, whose two bytes name method 8 and are a multiple of 31. */
    private static InputStream inflated(InputStream sent) throws IOException {
        PushbackInputStream in = new PushbackInputStream(sent, 2);
        byte[] start = in.readNBytes(2);
        in.unread(start);
        boolean hasHeader =
                start.length == 2 && (start[0] & 15) == 8 && ((start[0] & 255) << 8 | start[1] & 255) % 31 == 0;
        return new InflaterInputStream(in, new Inflater(!hasHeader));
    }

    /** No further request is sent. {@link #closeConnection} ends the one that is under way. */
    void stop() {
        isStopped = true;
    }

    /** Returns once {@link #get} has. It tries again and again, as a connection that is being made cannot be closed yet. */
    void closeConnection() {
        try {
            do {
                hangUp();
            } while (!ended.await(STOP_AGAIN_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void hangUp() {
        HttpURLConnection connection;
        boolean isInBody;
        synchronized (this) {
            if (!(current instanceof HttpURLConnection http)) {
                return;
            }
            connection = http;
            isInBody = hasAnswered;
        }
        try {
            if (isInBody) {
                closeSocket(connection);
            }
            connection.disconnect();
        } catch (RuntimeException closedMeanwhile) {
            // The connection is not thread-safe, and the other thread got there first.
        }
    }

    /**
     * Once the answer has begun, {@code disconnect} waits for the thread that reads, and then leaves a short body to be
     * read to its end in the background. Asking a GET for an output stream is refused, and closes the socket at once.
     */
    private static void closeSocket(HttpURLConnection connection) {
        try {
            connection.getOutputStream().close();
        } catch (IOException refused) {
            // Expected: the refusal is what closes the socket.
        }
    }

    /** The body as it arrives, before it is decompressed. */
    private final class Counted extends FilterInputStream {
        private final long promised;
        private long total;
        private boolean hasEnded;

        Counted(InputStream in, long promised) {
            super(in);
            this.promised = promised;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            checkNotStopped();
            int count = hasEnded ? -1 : in.read(into, offset, length);
            total += Math.max(0, count);
            if (!hasEnded && (count < 0 || total == promised)) {
                hasEnded = true;
                // The JDK may now use the socket for another request, so it must no longer be hung up.
                advance(null, true);
                in.close();
            }
            if (count > 0) {
                Limit.IMAGE_BYTES.check(total);
                progress.accept(count);
            }
            return count;
        }

        @Override
        public int available() throws IOException {
            return hasEnded ? 0 : in.available();
        }

        /** Closing it early would hand the rest of the body to the JDK to read. */
        @Override
        public void close() {}
    }
}
