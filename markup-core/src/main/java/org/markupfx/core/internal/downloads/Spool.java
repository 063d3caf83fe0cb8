package org.markupfx.core.internal.downloads;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.files.PrivateFile;

/**
 * Keeps an editor's downloads off the heap, in blocks of one private file. The system deletes that file when it is closed,
 * so nothing is left behind by an editor that is never disposed, or a process that is killed.
 */
final class Spool {
    private static final int BLOCK_BYTES = 32 << 10;

    private final List<String> folders;
    private final BitSet taken = new BitSet();
    /** Open only while a block is taken. */
    private @Nullable FileChannel file;

    Spool(List<String> folders) {
        this.folders = folders;
    }

    Entry newEntry() {
        return new Entry();
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    PrivateFile.write(new byte[0], ".tmp", folders).path(),
                    READ,
                    WRITE,
                    DELETE_ON_CLOSE,
                    NOFOLLOW_LINKS);
        }
        return file;
    }

    private void closeIfEmpty() {
        FileChannel open = file;
        if (open != null && taken.isEmpty()) {
            file = null;
            try {
                open.close();
            } catch (IOException e) {
                System.getLogger(Spool.class.getName())
                        .log(System.Logger.Level.DEBUG, "The file of downloads did not close", e);
            }
        }
    }

    /** The bytes of one download. Closing it frees them, and any thread may do so at any time. */
    final class Entry extends OutputStream {
        private final List<Integer> blocks = new ArrayList<>();
        private int size;
        private boolean isClosed;

        private Entry() {}

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            for (int done = 0; done < length; ) {
                synchronized (Spool.this) {
                    checkOpen();
                    if (size == blocks.size() * BLOCK_BYTES) {
                        int free = taken.nextClearBit(0);
                        taken.set(free);
                        blocks.add(free);
                    }
                    int count = file().write(piece(bytes, offset + done, length - done, size), placeOf(size));
                    done += count;
                    size += count;
                }
            }
        }

        /** At most so many of its first bytes. */
        byte[] read(int most) throws IOException {
            byte[] bytes = new byte[Math.min(size(), most)];
            for (int done = 0; done < bytes.length; ) {
                synchronized (Spool.this) {
                    checkOpen();
                    int count = file().read(piece(bytes, done, bytes.length - done, done), placeOf(done));
                    if (count < 0) {
                        throw new EOFException("the file of downloads has been cut short");
                    }
                    done += count;
                }
            }
            return bytes;
        }

        int size() {
            synchronized (Spool.this) {
                return size;
            }
        }

        @Override
        public void close() {
            synchronized (Spool.this) {
                isClosed = true;
                blocks.forEach(taken::clear);
                blocks.clear();
                closeIfEmpty();
            }
        }

        private void checkOpen() throws IOException {
            if (isClosed) {
                throw new IOException("the download is no longer kept");
            }
        }

        /** As much as lies in the block of that position. */
        private ByteBuffer piece(byte[] bytes, int offset, int length, int position) {
            return ByteBuffer.wrap(bytes, offset, Math.min(length, BLOCK_BYTES - position % BLOCK_BYTES));
        }

        private long placeOf(int position) {
            return (long) blocks.get(position / BLOCK_BYTES) * BLOCK_BYTES + position % BLOCK_BYTES;
        }
    }
}
