package org.markupfx.demo;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkdownFiles;

/**
 * A folder that holds one running demo's unsaved work. The process keeps a lock on it, which the system releases however
 * the process ends; an unlocked folder with a document in it is work to recover.
 */
final class Draft {
    private final Path folder;
    private final FileLock lock;

    private Draft(Path folder, FileLock lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static Draft create(Path home) throws IOException {
        return claim(Files.createTempDirectory(Files.createDirectories(home), "draft-"))
                .orElseThrow();
    }

    static Optional<Draft> findAbandoned(Path home) throws IOException {
        try (Stream<Path> folders = Files.list(home)) {
            for (Path folder : folders.filter(each -> Files.exists(each.resolve("draft.html")))
                    .toList()) {
                Optional<Draft> draft = claim(folder);
                if (draft.isPresent()) {
                    return draft;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Draft> claim(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock();
        if (lock == null) {
            channel.close();
        }
        return Optional.ofNullable(lock).map(held -> new Draft(folder, held));
    }

    /** Where the images of a document that has no file yet are kept. */
    Path images() {
        return folder.resolve("images");
    }

    void write(String html, @Nullable DocumentFile origin) throws IOException {
        MarkdownFiles.write(
                folder.resolve("origin.txt"),
                origin == null ? "" : origin.path().toString());
        HtmlFiles.write(folder.resolve("draft.html"), html);
    }

    String html() throws IOException {
        return HtmlFiles.read(folder.resolve("draft.html"));
    }

    Optional<DocumentFile> origin() throws IOException {
        return Optional.of(Files.readString(folder.resolve("origin.txt")))
                .filter(path -> !path.isEmpty())
                .map(path -> new DocumentFile(Path.of(path)));
    }

    /** There is nothing to recover any more. */
    void clear() throws IOException {
        Files.deleteIfExists(folder.resolve("draft.html"));
    }

    /** Leaves the work for a later start. */
    void release() throws IOException {
        lock.channel().close();
    }

    void delete() throws IOException {
        release();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
