package org.markupfx.control.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Point2D;
import org.markupfx.control.support.Pictures;
import org.markupfx.core.Patience;

/** Firefox or Chromium, unable to look up any host, on a page of ours that answers questions about itself. */
final class Browser implements AutoCloseable {
    private static final String PAGE = """
            <!DOCTYPE html><meta charset="utf-8"><title>Test page</title>
            <p id="words">Good <b>news</b> 😀😀😀😀 on Friday</p>
            <p><a href="https://example.org/a">A link 😀</a></p>
            <p><img src="picture.webp" alt="Picture" width="60"></p>
            <textarea></textarea><div contenteditable style="min-height: 200px; border: 1px solid"></div>
            <script>
            const $ = (selector) => document.querySelector(selector);
            (async () => {
              for (let answer = ""; ; ) {
                const script = await (await fetch("next", { method: "POST", body: answer })).text();
                try { answer = "=" + eval(script); } catch (error) { answer = "!" + error; }
              }
            })();
            </script>""";
    private static final String FIREFOX_SETTINGS = """
            user_pref("network.dns.disabled", true);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            user_pref("datareporting.policy.dataSubmissionEnabled", false);
            user_pref("browser.aboutwelcome.enabled", false);
            user_pref("browser.preonboarding.enabled", false);
            user_pref("termsofuse.bypassNotification", true);
            user_pref("browser.startup.homepage_override.mstone", "ignore");
            """;

    final RealProgram window;
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<String> scripts = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

    Browser(String name, Path home) throws IOException {
        server.setExecutor(threads);
        server.createContext("/", request -> {
            String path = request.getRequestURI().getPath();
            String answer = new String(request.getRequestBody().readAllBytes(), UTF_8);
            if (!answer.isEmpty()) {
                answers.add(answer);
            }
            boolean isPicture = path.endsWith(".webp");
            byte[] body =
                    isPicture ? Pictures.redWebP() : (path.equals("/next") ? take(scripts, 600) : PAGE).getBytes(UTF_8);
            request.getResponseHeaders().set("Content-Type", isPicture ? "image/webp" : "text/html; charset=utf-8");
            request.sendResponseHeaders(200, body.length);
            request.getResponseBody().write(body);
            request.close();
        });
        server.start();
        window = new RealProgram(
                home,
                "Test page",
                command(name, home, "http://127.0.0.1:" + server.getAddress().getPort() + "/"));
        Patience.until("the window to be placed", () -> Double.parseDouble(ask("screenX")) > 900);
    }

    private static List<String> command(String name, Path home, String address) throws IOException {
        if (name.equals("firefox-esr")) {
            Files.writeString(home.resolve("user.js"), FIREFOX_SETTINGS);
            return List.of(name, "--no-remote", "--profile", home.toString(), address);
        }
        List<String> command = new ArrayList<>(List.of(
                name,
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--password-store=basic",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + home.resolve("profile"),
                "--app=" + address));
        // Chromium does not start as root with its sandbox.
        command.addAll(
                System.getProperty("user.name").equals("root") ? List.of("--no-sandbox", "--test-type") : List.of());
        return command;
    }

    private static String take(BlockingQueue<String> queue, int seconds) {
        try {
            return Objects.requireNonNullElse(queue.poll(seconds, TimeUnit.SECONDS), "!no answer");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "!interrupted";
        }
    }

    String ask(String script) {
        scripts.add(script);
        String answer = take(answers, 60);
        assertThat(answer).as(script).startsWith("=");
        return answer.substring(1);
    }

    /** On the screen, a little inside an element's top left corner. */
    Point2D point(String selector) {
        String box = "$('" + selector + "').getBoundingClientRect()";
        return new Point2D(
                Double.parseDouble(ask("(window.mozInnerScreenX ?? screenX) + " + box + ".left + 20")),
                Double.parseDouble(
                        ask("(window.mozInnerScreenY ?? screenY + outerHeight - innerHeight) + " + box + ".top + 9")));
    }

    @Override
    public void close() {
        window.close();
        threads.shutdownNow();
        server.stop(0);
    }
}
