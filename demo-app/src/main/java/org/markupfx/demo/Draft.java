package org.markupfx.demo;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkdownFiles;

/**
 * A folder that holds one running demo's unsaved work. The process keeps a lock on it, which the system releases however
 * the process ends; an unlocked folder with a document in it is work to recover.
 */
final class Draft {
    private final Path folder;
    private final FileLock lock;
    private CompletableFuture<Boolean> writing = CompletableFuture.completedFuture(true);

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

    /** Writes on another thread, after what was asked before. With no document, there is nothing to recover any more. */
    CompletableFuture<?> keep(@Nullable DocumentSnapshot document, @Nullable FileContent origin) {
        writing = writing.handleAsync((unused, earlierFailure) -> {
            try {
                if (document == null) {
                    Files.deleteIfExists(folder.resolve("draft.html"));
                } else {
                    MarkdownFiles.write(
                            folder.resolve("origin.txt"),
                            origin == null ? "" : origin.file().path().toString());
                    // A crash must not leave old work with a newer version, which saving would overwrite unasked.
                    if (!Files.exists(folder.resolve("draft.html"))) {
                        writeVersion(origin);
                    }
                    HtmlFiles.write(folder.resolve("draft.html"), document.getHtml());
                    writeVersion(origin);
                }
                return true;
            } catch (IOException e) {
                throw new CompletionException(e);
            }
        });
        return writing;
    }

    private void writeVersion(@Nullable FileContent origin) throws IOException {
        MarkdownFiles.write(
                folder.resolve("version.txt"),
                origin == null ? "" : origin.version().id());
    }

    String html() throws IOException {
        return HtmlFiles.read(folder.resolve("draft.html"));
    }

    Optional<Path> origin() throws IOException {
        return Optional.of(Files.readString(folder.resolve("origin.txt")))
                .filter(path -> !path.isEmpty())
                .map(Path::of);
    }

    /** The version of its file that the work started from. A draft of an earlier release does not say. */
    FileVersion originVersion() throws IOException {
        Path version = folder.resolve("version.txt");
        return Files.exists(version) ? new FileVersion(Files.readString(version)) : FileVersion.UNKNOWN;
    }

    /** Leaves the work for a later start. */
    void release() throws IOException {
        writing.exceptionally(reportedAlready -> false).join();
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
