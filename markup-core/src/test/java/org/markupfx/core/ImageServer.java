package org.markupfx.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLServerSocket;

/**
 * A web server on loopback that can misbehave, and that sees when a client hangs up, which the JDK's does not tell. It also
 * answers as an HTTP or SOCKS proxy, from its own paths. A path that has no answer is never answered.
 */
public final class ImageServer implements AutoCloseable {
    public interface Answer {
        void write(Request request, OutputStream out) throws IOException;
    }

    public record Request(String target, Map<String, String> headers, Socket connection) {
        String path() {
            return target.replaceFirst("^http://[^/]*", "").replaceFirst("\\?.*", "");
        }
    }

    private final ServerSocket listener;
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final List<Socket> connections = new CopyOnWriteArrayList<>();

    public ImageServer() throws IOException {
        this(ServerSocketFactory.getDefault());
    }

    public ImageServer(ServerSocketFactory sockets) throws IOException {
        listener = sockets.createServerSocket(0, 200, InetAddress.getByName("127.0.0.1"));
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket connection = listener.accept();
                connections.add(connection);
                inBackground(() -> serve(connection));
            }
        });
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException hungUp) {
                // The client or the test has closed the socket.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(Socket connection) throws IOException {
        try (connection) {
            DataInputStream in = new DataInputStream(connection.getInputStream());
            OutputStream out = connection.getOutputStream();
            while (true) {
                int first = in.readUnsignedByte();
                if (first == 5) {
                    acceptSocks(in, out);
                    continue;
                }
                String target = lineOf(in).split(" ")[1];
                Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                for (String line = lineOf(in); !line.isEmpty(); line = lineOf(in)) {
                    headers.put(line.split(":")[0], line.split(":", 2)[1].strip());
                }
                Request request = new Request(target, headers, connection);
                Answer answer = answers.getOrDefault(request.path(), (unused, nothing) -> {});
                requests.add(request);
                // This thread goes on reading, and so learns of the end at once.
                inBackground(() -> answer.write(request, out));
            }
        }
    }

    private static void acceptSocks(DataInputStream in, OutputStream out) throws IOException {
        in.skipNBytes(in.readUnsignedByte());
        out.write(new byte[] {5, 0});
        in.skipNBytes(3);
        in.skipNBytes((in.readUnsignedByte() == 1 ? 4 : in.readUnsignedByte()) + 2);
        out.write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
    }

    private static String lineOf(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new IOException("hung up");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    /** Gives the path's URL. */
    public String on(String path, Answer answer) {
        answers.put(path, answer);
        return url(path);
    }

    public String url(String path) {
        return (listener instanceof SSLServerSocket ? "https" : "http") + "://127.0.0.1:" + listener.getLocalPort()
                + path;
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) listener.getLocalSocketAddress();
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    public List<Request> requests(String path) {
        return requests.stream().filter(request -> request.path().equals(path)).toList();
    }

    public void awaitRequests(String path, int count) {
        Patience.until(count + " requests for " + path, () -> requests(path).size() >= count);
    }

    public void awaitHangUp(String path) {
        awaitRequests(path, 1);
        Patience.until(
                "the client to hang up on " + path,
                () -> requests(path).stream().allMatch(request -> request.connection.isClosed()));
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket connection : connections) {
            connection.close();
        }
    }

    /** Sends a status line, headers and these bytes, and leaves the connection open. */
    public static Answer start(int status, byte[] bytes, String... headers) {
        return (request, out) -> {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            all.write(("HTTP/1.1 " + status + " Status\r\n").getBytes(ISO_8859_1));
            for (String header : headers) {
                all.write((header + "\r\n").getBytes(ISO_8859_1));
            }
            all.write("\r\n".getBytes(ISO_8859_1));
            all.write(bytes);
            all.writeTo(out);
        };
    }

    public static Answer whole(int status, byte[] body, String... headers) {
        String[] all = Arrays.copyOf(headers, headers.length + 1);
        all[headers.length] = "Content-Length: " + body.length;
        return start(status, body, all);
    }

    public static Answer file(byte[] body, String... headers) {
        return whole(200, body, headers);
    }

    public static Answer gzipped(byte[] body) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(body);
        }
        return file(packed.toByteArray(), "Content-Encoding: gzip");
    }

    public static Answer redirect(int status, String location) {
        return whole(status, "Moved".getBytes(ISO_8859_1), "Location: " + location);
    }

    /** Fast enough that no time limit ends it while a test waits, so a client that hangs up has chosen to. */
    public static Answer endless() {
        return (request, out) -> {
            start(200, new byte[0]).write(request, out);
            while (true) {
                out.write(new byte[2000]);
                LockSupport.parkNanos(100_000_000);
            }
        };
    }

    public static Answer after(Semaphore allowed, Answer answer) {
        return (request, out) -> {
            allowed.acquireUninterruptibly();
            answer.write(request, out);
        };
    }
}
