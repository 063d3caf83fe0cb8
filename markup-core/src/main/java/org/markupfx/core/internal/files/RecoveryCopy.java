package org.markupfx.core.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The whole new content of a file that is being written in place, such as {@code report.unfinished-save.html} beside
 * {@code report.html}. It outlasts the save only after a crash. Where no file can be added, it is in the user's home.
 */
final class RecoveryCopy {
    private final Path file;
    private final FileOperations disk;
    private final Path beside;
    private final Path atHome;

    RecoveryCopy(Path file, FileOperations disk) {
        this.file = file;
        this.disk = disk;
        beside = named(file, "unfinished-save");
        String ending = String.valueOf(file.getFileName()).replaceFirst("(?s).*?(\\.\\w{1,10})?$", "$1");
        atHome = disk.recoveryFolder()
                .resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8)) + ending);
    }

    /** It keeps the ending, so that a double click opens it. */
    private static Path named(Path file, String word) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("(?<=.)(\\.[^.]*)?$", "." + word + "$1"));
    }

    private Optional<Path> find() {
        return List.of(beside, atHome).stream().filter(Files::isRegularFile).findFirst();
    }

    /** The copy's content if the file's is the start of it, and else the same array. */
    byte[] complete(byte[] found) throws IOException {
        Optional<Path> copy = find();
        byte[] whole = copy.isPresent() ? Files.readAllBytes(copy.get()) : found;
        return startsWith(whole, found) ? whole : found;
    }

    /** After a power cut, the blocks that were never written hold zeros. */
    private static boolean startsWith(byte[] whole, byte[] start) {
        int same = 0;
        while (same < Math.min(whole.length, start.length) && (start[same] == whole[same] || start[same] == 0)) {
            same++;
        }
        return same == start.length;
    }

    /** Such a copy was never read in the file's place, and may be the only whole text. It gets a name that nothing deletes. */
    void setAsideIfFileHasChanged() throws IOException {
        Path copy = find().orElse(null);
        if (copy != null && !(Files.exists(file) && startsWith(Files.readAllBytes(copy), Files.readAllBytes(file)))) {
            Files.move(copy, named(copy, UUID.randomUUID().toString().substring(0, 8)));
        }
    }

    /** Gives where it is. */
    Path write(byte[] content) throws IOException {
        delete();
        try {
            disk.create(beside, content, file);
            return beside;
        } catch (IOException notThere) {
            Path folder = Files.createDirectories(disk.recoveryFolder());
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
            disk.create(atHome, content, atHome);
            return atHome;
        }
    }

    void delete() {
        find().ifPresent(disk::discard);
    }
}
