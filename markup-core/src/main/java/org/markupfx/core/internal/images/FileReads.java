package org.markupfx.core.internal.images;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Reads one editor's image files. Each is closed before it is decoded, as Windows cannot delete the folder of an open file. */
public final class FileReads {
    private static final int PIECE_BYTES = 256 << 10;

    /** A network drive may never answer. */
    private static final long CLOSE_SECONDS = 2;

    private final ReadWriteLock open = new ReentrantReadWriteLock();
    private volatile boolean isClosed;

    /** At most so many of its first bytes. */
    public byte[] read(Path file, int most) throws IOException {
        BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
        // Opening a pipe would wait for ever.
        if (!facts.isRegularFile()) {
            throw new IOException("it is not a file");
        }
        byte[] bytes = new byte[(int) Math.min(facts.size(), most)];
        open.readLock().lock();
        try {
            checkNotClosed();
            return fill(bytes, file);
        } finally {
            open.readLock().unlock();
        }
    }

    private byte[] fill(byte[] bytes, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            for (int size = 0; size < bytes.length; ) {
                checkNotClosed();
                int count = in.read(bytes, size, Math.min(PIECE_BYTES, bytes.length - size));
                if (count < 0) {
                    return Arrays.copyOf(bytes, size);
                }
                size += count;
            }
            return bytes;
        }
    }

    private void checkNotClosed() throws IOException {
        if (isClosed) {
            throw new IOException("its editor is disposed");
        }
    }

    /** Waits until no file is open, which takes as long as reading one piece. None is opened afterwards. */
    public void close() {
        isClosed = true;
        try {
            if (open.writeLock().tryLock(CLOSE_SECONDS, TimeUnit.SECONDS)) {
                open.writeLock().unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
