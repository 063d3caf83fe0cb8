package org.markupfx.bench;

import java.awt.AWTException;
import java.awt.Robot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;

/** The X server as a user meets it: real keys and a real wheel go in, and pixels come out of the file that Xvfb maps. */
final class Desk {
    /** A blinking caret changes fewer. */
    private static final int PIXELS_OF_A_LETTER = 80;

    private static final long POLL_NANOS = 400_000;
    private static final long PATIENCE_NANOS = 10_000_000_000L;

    private final Robot robot;
    private final ByteBuffer screen;
    private final int firstPixel;
    private final int bytesPerLine;

    Desk() throws IOException {
        // AWT would load a GTK of its own beside JavaFX's.
        System.setProperty("awt.robot.gtk", "false");
        try (FileChannel file = FileChannel.open(Path.of(System.getenv("SCREEN_FOLDER"), "Xvfb_screen0"))) {
            robot = new Robot();
            screen = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
        } catch (AWTException e) {
            throw new IOException("The X server takes no events", e);
        }
        // The file is in XWD's format: a header, 12 bytes for each colour, and then 4 for each pixel.
        firstPixel = screen.getInt(0) + 12 * screen.getInt(76);
        bytesPerLine = screen.getInt(48);
    }

    static void pause(double millis) {
        long end = System.nanoTime() + (long) (millis * 1e6);
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    /** Milliseconds from a key's press until more than a caret has changed in an area. */
    double keyToPixels(int keyCode, Bounds area) {
        List<ByteBuffer> lines = lines(area);
        List<ByteBuffer> before = lines.stream()
                .map(line -> ByteBuffer.allocate(line.capacity())
                        .put(line.duplicate())
                        .flip())
                .toList();
        long start = System.nanoTime();
        press(keyCode);
        while (changed(before, lines) < PIXELS_OF_A_LETTER) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IllegalStateException("A key changed nothing on the screen");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    void press(int keyCode) {
        robot.keyPress(keyCode);
        robot.keyRelease(keyCode);
    }

    void pointAt(double x, double y) {
        robot.mouseMove((int) x, (int) y);
    }

    void turnWheel(int notches) {
        robot.mouseWheel(notches);
    }

    /** The share of an area's pixels that are neither grey, black nor white. */
    double colourIn(Bounds area) {
        return lines(area).stream()
                .flatMapToInt(line -> IntStream.range(0, line.capacity() / 4)
                        .map(x -> Math.abs((line.get(4 * x) & 255) - (line.get(4 * x + 2) & 255)) > 16 ? 1 : 0))
                .average()
                .orElse(0);
    }

    private List<ByteBuffer> lines(Bounds area) {
        return IntStream.range((int) area.getMinY(), (int) area.getMaxY())
                .mapToObj(y -> screen.slice(
                        firstPixel + y * bytesPerLine + 4 * (int) area.getMinX(), 4 * (int) area.getWidth()))
                .toList();
    }

    private static int changed(List<ByteBuffer> before, List<ByteBuffer> now) {
        int pixels = 0;
        for (int y = 0; y < now.size() && pixels < PIXELS_OF_A_LETTER; y++) {
            int first = now.get(y).mismatch(before.get(y));
            for (int at = first & ~3; first >= 0 && at < now.get(y).capacity(); at += 4) {
                pixels += now.get(y).getInt(at) == before.get(y).getInt(at) ? 0 : 1;
            }
        }
        return pixels;
    }
}
