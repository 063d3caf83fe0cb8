package org.markupfx.control.support;

import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;

/** Saves the whole screen in {@code target/screenshots}. A second process does it, as the JavaFX thread may be stuck. */
public final class Screenshot {
    public static final Path FOLDER = Path.of("target", "screenshots");

    private Screenshot() {}

    public static void save(String name) throws IOException, InterruptedException {
        Path file = Files.createDirectories(FOLDER).resolve(name.replaceAll("[^\\w.-]+", "_") + ".png");
        Process process = Tools.java(Screenshot.class, file.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.waitFor(60, TimeUnit.SECONDS);
        process.destroyForcibly();
        System.err.println(
                Files.exists(file) ? "Screenshot: " + file.toAbsolutePath() : "No screenshot could be taken");
    }

    public static void main(String[] args) throws Exception {
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        ImageIO.write(new Robot().createScreenCapture(screen), "png", new File(args[0]));
        System.exit(0);
    }
}
