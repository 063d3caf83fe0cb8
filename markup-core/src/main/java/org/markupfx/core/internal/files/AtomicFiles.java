package org.markupfx.core.internal.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributes;
import java.util.UUID;

/**
 * Writes a file so that {@link #read} gives either all of the old content or all of the new. A new file takes the old one's
 * place. Where the system refuses that, the file is written in place, with a {@link RecoveryCopy} until that is done.
 */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** The file's bytes, or those that were being written when a crash cut it short. */
    public static byte[] read(Path file) throws IOException {
        return read(file, new FileOperations());
    }

    static byte[] read(Path file, FileOperations disk) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return new RecoveryCopy(realPath(file), disk).complete(bytes);
    }

    public static void write(Path file, byte[] content) throws IOException {
        write(file, content, new FileOperations());
    }

    static void write(Path file, byte[] content, FileOperations disk) throws IOException {
        try {
            Path target = realPath(file);
            checkWritable(target);
            RecoveryCopy copy = new RecoveryCopy(target, disk);
            copy.setAsideIfFileHasChanged();
            if (!replace(target, content, disk)) {
                overwrite(target, content, copy, disk);
            }
            copy.delete();
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ": " + reason(e), e);
        }
    }

    /** Writing through a symbolic link keeps the link. */
    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath();
        }
    }

    private static void checkWritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            if (hasReadOnlyAttribute(file)) {
                throw new IOException("it is read-only");
            }
            // On a Windows share that answer can be wrong. Opening the file is the real test.
            try {
                FileChannel.open(file, WRITE).close();
            } catch (AccessDeniedException e) {
                throw new IOException("it is read-only", e);
            } catch (FileSystemException inUse) {
                // Writing will wait for it, or say why it cannot.
            }
        }
    }

    private static boolean hasReadOnlyAttribute(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("dos")
                && Files.readAttributes(file, DosFileAttributes.class).isReadOnly();
    }

    /** False if the system refuses. On Windows it does so while any program, such as a virus scanner, has the file open. */
    private static boolean replace(Path file, byte[] content, FileOperations disk) throws IOException {
        Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            disk.create(temporary, content, file);
        } catch (AccessDeniedException folderIsReadOnly) {
            if (!Files.exists(file)) {
                throw folderIsReadOnly;
            }
            return false;
        }
        try {
            disk.retrying(() -> disk.replace(temporary, file));
            return true;
        } catch (IOException refused) {
            disk.discard(temporary);
            return false;
        }
    }

    private static void overwrite(Path file, byte[] content, RecoveryCopy copy, FileOperations disk)
            throws IOException {
        try (FileChannel channel = disk.retrying(() -> FileChannel.open(file, READ, WRITE, CREATE))) {
            lock(channel);
            byte[] found = Channels.newInputStream(channel).readAllBytes();
            byte[] old = copy.complete(found);
            // An earlier save's copy may be all that is left of the file, and is about to be replaced.
            if (old != found) {
                disk.fill(channel, old);
            }
            Path kept = copy.write(content);
            try {
                disk.fill(channel, content);
            } catch (IOException e) {
                try {
                    disk.restore(channel, old);
                } catch (IOException alsoFailed) {
                    e.addSuppressed(alsoFailed);
                    throw new IOException(reason(e) + ". It is now incomplete; the whole text is in " + kept, e);
                }
                copy.delete();
                throw e;
            }
        }
    }

    /** On Windows another program's lock would let the file be emptied, and then refuse the new content. */
    private static void lock(FileChannel channel) throws IOException {
        boolean isFree;
        try {
            isFree = channel.tryLock() != null;
        } catch (OverlappingFileLockException byThisProgram) {
            isFree = false;
        } catch (IOException hasNoLocks) {
            isFree = true;
        }
        if (!isFree) {
            throw new IOException("a program has locked it");
        }
    }

    /** The JDK's commonest file errors have only a path for a message. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return e instanceof FileSystemException known && known.getReason() != null
                ? known.getReason().strip()
                : String.valueOf(e.getMessage());
    }
}
