package org.markupfx.control.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.markupfx.core.Patience;

/** A second process with a window, which owns or reads the clipboard, and starts drags. */
public final class OtherProgram implements AutoCloseable {
    private static final Point2D WINDOW_CENTER = new Point2D(1080, 200);

    private final Process process;
    private final BufferedReader answers;
    private final PrintStream requests;

    public OtherProgram() throws IOException {
        Desktop.assumeX();
        process = Tools.java(OtherProgram.class)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        answers = process.inputReader(UTF_8);
        requests = new PrintStream(process.getOutputStream(), true, UTF_8);
        assertThat(answer()).isEqualTo("ready");
    }

    /** Owns the clipboard with pairs of a flavour (text, html, html16, url, files, image, or a native format) and its content. */
    public void copy(String... flavours) {
        ask("copy", flavours);
    }

    /** Drags a flavour and its content from its window. A source drops only once it has heard that the target accepts. */
    public void dragTo(Point2D to, String... flavours) {
        ask("drag", flavours);
        Desktop.dragAndDrop(WINDOW_CENTER, to, () -> ask("state").equals("accepted"));
        Patience.until("the drag to end", () -> ask("state").equals("idle"));
    }

    public String clipboard(String flavour) {
        return ask("read", flavour);
    }

    private String ask(String verb, String... arguments) {
        requests.println(verb
                + Stream.of(arguments)
                        .map(argument -> " " + URLEncoder.encode(argument, UTF_8))
                        .collect(joining()));
        return URLDecoder.decode(answer(), UTF_8);
    }

    /** JUnit's timeout cannot interrupt a read from a pipe. */
    private String answer() {
        FutureTask<String> line = new FutureTask<>(answers::readLine);
        new Thread(line).start();
        try {
            return line.get(60, TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            close();
            throw new AssertionError("The other program did not answer", e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** It uses AWT, so that what crosses is not read and written by the same toolkit's quirks. */
    public static void main(String[] args) throws Exception {
        AwtPeer.serve();
    }
}
