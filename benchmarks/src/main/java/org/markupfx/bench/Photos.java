package org.markupfx.bench;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Makes the photos of the photo document: JPEG files of 12 megapixels, with about a camera's grain and size. */
final class Photos {
    static final int COUNT = 30;

    private static final int WIDTH = 4000;
    private static final int HEIGHT = 3000;

    private Photos() {}

    static Path write() throws IOException {
        Path folder = Files.createTempDirectory("markupfx-photos");
        folder.toFile().deleteOnExit();
        BufferedImage photo = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Random grain = new Random(1);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                photo.setRGB(
                        x, y, (140 + x * 60 / WIDTH << 16 | y * 200 / HEIGHT << 8 | 20) + 0x010101 * grain.nextInt(40));
            }
        }
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(photo, "jpeg", jpeg);
        for (int i = 0; i < COUNT; i++) {
            Files.write(folder.resolve(i + ".jpg"), jpeg.toByteArray()).toFile().deleteOnExit();
        }
        return folder;
    }

    /** HTMLEditor's page may load no files, so it gets them from a server here, which ends with the process. */
    static URI serve(Path folder) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", request -> {
            Path file =
                    folder.resolve(Path.of(request.getRequestURI().getPath()).getFileName());
            request.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, request.getResponseBody());
            request.close();
        });
        server.start();
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    /** HTMLEditor has no style sheet that would fit them to its width. */
    static Content at(URI folder) {
        return new Content(
                "30 photos",
                Content.Kind.PARAGRAPHS,
                IntStream.range(0, COUNT)
                        .mapToObj(i -> "Photo " + i + "<br><img style=\"max-width: 100%\" src=\""
                                + folder.resolve(i + ".jpg") + "\">")
                        .toList());
    }
}
