package org.markupfx.core.internal.images;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.UUID;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.files.AtomicFiles;

/** The folder that an editor's relative image sources refer to. A private one is made for this user alone. */
public record ImageStore(Path directory, boolean isPrivate) {
    public ImageStore(Path directory) {
        this(directory, false);
    }

    public ImageStore {
        directory = directory.toAbsolutePath().normalize();
    }

    /** The file that a relative source names, if it is under the folder. Hosts may delete these, so no other is reported. */
    public Optional<Path> resolveInside(String src) {
        return FileSources.relative(src, directory)
                .filter(file -> file.startsWith(directory) && !file.equals(directory));
    }

    /** The file that a source names, wherever it is. */
    public Optional<Path> resolve(String src) {
        return FileSources.relative(src, directory).or(() -> FileSources.absolute(src, directory));
    }

    /** Writes the image under a name from {@link #newName}. */
    public void write(String name, ImageData image) throws IOException {
        try {
            Files.createDirectories(directory);
            if (isPrivate
                    && directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
            }
        } catch (IOException e) {
            throw new IOException("Cannot store the image in " + directory + ": " + AtomicFiles.reason(e), e);
        }
        AtomicFiles.write(directory.resolve(name), image.bytes());
    }

    public static String newName(ImageData image) {
        return UUID.randomUUID() + "." + image.extension();
    }

    /** The image file that a source names, wherever it is; empty when it is missing, is no image, or is too large. */
    public Optional<ImageData> read(String src) {
        try {
            Optional<Path> file = resolve(src);
            return file.isPresent() ? Optional.of(ImageData.read(file.get())) : Optional.empty();
        } catch (IOException | Limit.Exceeded unusable) {
            return Optional.empty();
        }
    }
}
