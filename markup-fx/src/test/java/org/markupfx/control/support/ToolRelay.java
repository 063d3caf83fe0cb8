package org.markupfx.control.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.UUID;

/**
 * Runs X tools for the tests under Wine, where a Windows process cannot wait for a Linux one. bin/test-windows starts it
 * on Linux from this source file, and gives the address that it prints to the tests.
 */
final class ToolRelay {
    /** Null except under Wine. */
    static final String ADDRESS = System.getenv("MARKUPFX_TOOL_RELAY");

    private ToolRelay() {}

    /** Gives the exit status, a line end, and the output. */
    static String run(List<String> command) throws IOException, InterruptedException {
        if (ADDRESS == null) {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.waitFor() + "\n" + output;
        }
        HttpURLConnection relay =
                (HttpURLConnection) URI.create(ADDRESS).toURL().openConnection(Proxy.NO_PROXY);
        relay.setDoOutput(true);
        relay.getOutputStream().write(String.join("\0", command).getBytes(UTF_8));
        return new String(relay.getInputStream().readAllBytes(), UTF_8);
    }

    private static void answer(HttpExchange request) throws IOException {
        try (request) {
            String command = new String(request.getRequestBody().readAllBytes(), UTF_8);
            byte[] result = run(List.of(command.split("\0", -1))).getBytes(UTF_8);
            request.sendResponseHeaders(200, result.length);
            request.getResponseBody().write(result);
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    public static void main(String[] args) throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        // Other users of the machine cannot guess the path.
        String path = "/" + UUID.randomUUID();
        server.createContext(path, ToolRelay::answer);
        server.start();
        System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + path);
    }
}
