package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.ImageImport;
import org.markupfx.core.internal.images.ImageStore;

class ImageImportTest {
    @TempDir
    Path folder;

    private static ImageData pixel() throws IOException {
        return ImageData.ofPixels(1, 1, new int[] {-1});
    }

    @Test
    @DisabledOnOs(
            value = OS.WINDOWS,
            disabledReason = "a link needs a privilege, and a path cannot climb to another drive")
    void importsFilesOfPastedHtmlOnlyFromTheTemporaryFolder() throws IOException {
        Path temporary = Files.write(folder.resolve("clip image.png"), pixel().bytes());
        Path elsewhere = Files.write(Path.of("target", "private.png").toAbsolutePath(), pixel().bytes());
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), elsewhere);
        String original = System.setProperty("java.io.tmpdir", folder.toString());
        try {
            ImageImport images = new ImageImport(new ImageStore(folder), false, OperatingSystem.LINUX);
            assertThat(images.rewrite(temporary.toUri().toString(), false)).contains(pixel().dataUri(""));
            for (String src : List.of(
                    elsewhere.toUri().toString(),
                    link.toUri().toString(),
                    folder.toUri() + folder.relativize(elsewhere).toString())) {
                assertThat(images.rewrite(src, false)).as(src).isEmpty();
            }
        } finally {
            System.setProperty("java.io.tmpdir", original);
        }
    }

    @Test
    void reportsNoFileOutsideTheFolder() {
        ImageStore store = new ImageStore(folder);
        assertThat(store.resolveInside("sub/a%20b+c.png?v=1")).contains(folder.resolve("sub/a b+c.png"));
        assertThat(Stream.of("../a.png", "%2e%2e/a.png", "/etc/passwd", "%2fetc/passwd", ".", "https://a/b")
                        .map(store::resolveInside))
                .allMatch(Optional::isEmpty);
    }

    /** On Linux two slashes are as good as one, so a file that was looked for would be found. */
    @Test
    void looksForNoFileOnAnotherHost() throws IOException {
        String path =
                Files.write(folder.resolve("a.png"), pixel().bytes()).toUri().getRawPath();
        ImageStore store = new ImageStore(folder.resolve("base"));
        assertThat(store.read("file://localhost" + path)).isPresent();
        String rest = path.replaceFirst("^/(\\w:/)?", "");
        assertThat(Stream.of("//", "\\\\", "%2f%2F", "%5c%5C", "/%2f", "file://", "file:////", "file:///%5c"))
                .allSatisfy(
                        start -> assertThat(store.read(start + rest)).as(start).isEmpty());
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void importsWordsPicturesOnWindows() throws IOException {
        Path clip = Files.write(folder.resolve("clip image#1.png"), pixel().bytes());
        ImageImport images = new ImageImport(new ImageStore(folder), false, OperatingSystem.WINDOWS);
        assertThat(Stream.of(clip.toString(), "file:///" + clip, clip.toUri().toString()))
                .allSatisfy(
                        src -> assertThat(images.rewrite(src, false)).as(src).contains(pixel().dataUri("")));
    }

    @Test
    void refusesLargeImagesWithoutDecodingThem() throws IOException {
        byte[] huge = pixel().bytes();
        ByteBuffer.wrap(huge).putInt(16, 20_000).putInt(20, 20_000);
        assertThatThrownBy(() -> ImageData.of(huge)).hasMessageContaining("100 megapixels");
        assertThatThrownBy(() -> PlainText.fromHtml(
                        "<img src='data:image/png;base64," + Base64.getEncoder().encodeToString(huge) + "'>"))
                .hasMessageContaining("100 megapixels");
        assertThatThrownBy(() -> ImageData.of(new byte[(50 << 20) + 1])).hasMessageContaining("50 MB");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the address has no drive")
    void importsWordsPicturesOnAMacAlone() throws IOException {
        Path clip = Files.createDirectories(
                        Path.of("target/home/Library/Group Containers/UBF8T346G9.Office/TemporaryItems/msohtmlclip"))
                .toAbsolutePath();
        Function<Path, String> asWordWrites = file -> "file:///" + file.toUri().getRawPath();
        String picture = asWordWrites.apply(Files.write(clip.resolve("clip_image001.png"), pixel().bytes()));
        String beside = asWordWrites.apply(Files.write(clip.resolveSibling("other.png"), pixel().bytes()));
        String home = System.setProperty(
                "user.home", Path.of("target/home").toAbsolutePath().toString());
        String temporary = System.setProperty("java.io.tmpdir", folder.toString());
        try {
            ImageImport mac = new ImageImport(new ImageStore(folder), false, OperatingSystem.MAC);
            assertThat(mac.rewrite(picture, false)).contains(pixel().dataUri(""));
            assertThat(mac.rewrite(beside, false)).isEmpty();
            assertThat(new ImageImport(new ImageStore(folder), false, OperatingSystem.WINDOWS).rewrite(picture, false))
                    .isEmpty();
        } finally {
            System.setProperty("user.home", home);
            System.setProperty("java.io.tmpdir", temporary);
        }
    }
}
