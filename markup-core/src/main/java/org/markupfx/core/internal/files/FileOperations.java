package org.markupfx.core.internal.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** The steps of a save. Tests override them, to make one fail as it does on another system or in a crash. */
class FileOperations {
    /** The pauses double, and come to about a second. A virus scanner seldom needs longer. */
    private static final int FIRST_PAUSE_MILLIS = 15;

    private static final int RETRIES = 6;

    interface Step<T> {
        T run() throws IOException;
    }

    /** Writes a new file with the permissions of another, if that exists. It leaves nothing when it fails. */
    void create(Path file, byte[] content, Path like) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (channel) {
            if (Files.exists(like) && Files.getFileAttributeView(like, PosixFileAttributeView.class) != null) {
                copyPermissions(like, file);
            }
            write(channel, content);
        } catch (IOException e) {
            discard(file);
            throw e;
        }
    }

    /** A drive that has no permissions of its own refuses to set them, even to what they are. */
    private static void copyPermissions(Path from, Path to) throws IOException {
        if (!Files.getPosixFilePermissions(from).equals(Files.getPosixFilePermissions(to))) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    Path replace(Path from, Path to) throws IOException {
        return Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    /** It empties the file first, so that what a crash leaves is the start of the new content. */
    void fill(FileChannel file, byte[] content) throws IOException {
        file.truncate(0).force(true);
        write(file, content);
    }

    /** Windows refuses to empty a file that a program has mapped into memory. There is then nothing to restore. */
    void restore(FileChannel file, byte[] old) throws IOException {
        ByteBuffer now = ByteBuffer.allocate(old.length + 1);
        while (now.hasRemaining() && file.read(now, now.position()) > 0) {
            // A read may give less than was asked for.
        }
        if (!now.flip().equals(ByteBuffer.wrap(old))) {
            fill(file, old);
        }
    }

    private static void write(FileChannel file, byte[] content) throws IOException {
        for (ByteBuffer buffer = ByteBuffer.wrap(content); buffer.hasRemaining(); ) {
            file.write(buffer);
        }
        file.force(true);
    }

    /** A file of ours that cannot be deleted is no reason to call a save failed. */
    void discard(Path file) {
        try {
            retrying(() -> Files.deleteIfExists(file));
        } catch (IOException held) {
            // It stays behind.
        }
    }

    <T> T retrying(Step<T> step) throws IOException {
        for (int retry = 0; ; retry++) {
            try {
                return step.run();
            } catch (FileSystemException e) {
                if (retry == RETRIES || e instanceof NoSuchFileException) {
                    throw e;
                }
                pause(FIRST_PAUSE_MILLIS << retry);
            }
        }
    }

    void pause(long millis) throws IOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the thread was interrupted");
        }
    }

    /** Not the temporary folder, which a restart may empty. */
    Path recoveryFolder() {
        return Path.of(System.getProperty("user.home"), ".markupfx", "unfinished-saves");
    }
}
