package org.markupfx.core.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A copy of a resource that JavaFX needs as a file. Only this user can change it. Copies left by dead processes are deleted. */
public record PrivateFile(Path path) {
    private static final String PREFIX = "markupfx-copy-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-\\d+\\.\\w+");

    private static final int WRITABLE_BY_OTHERS = 0022;
    private static final int STICKY = 01000;

    public static List<String> standardFolders() {
        return List.of(System.getProperty("java.io.tmpdir"), System.getProperty("user.home"));
    }

    /** Writes to the first folder that will do. The exception says what is wrong with each. */
    public static PrivateFile write(byte[] content, String ending, List<String> folders) throws IOException {
        List<String> problems = new ArrayList<>();
        for (String folder : folders) {
            try {
                return writeIn(Path.of(folder).toRealPath(), content, ending);
            } catch (IOException e) {
                problems.add(folder + " (" + AtomicFiles.reason(e) + ")");
            } catch (InvalidPathException e) {
                problems.add(folder + " (" + e.getReason() + ")");
            }
        }
        throw new IOException("there is nowhere to write it. Tried " + String.join(" and ", problems)
                + ". Set java.io.tmpdir to a folder that this user alone can change");
    }

    private static PrivateFile writeIn(Path folder, byte[] content, String ending) throws IOException {
        // The name cannot be guessed, and only this user can read or write the file.
        PrivateFile file = new PrivateFile(
                Files.createTempFile(folder, PREFIX + ProcessHandle.current().pid() + "-", ending));
        try {
            file.checkNobodyCanReplace();
            Files.write(file.path, content);
        } catch (IOException e) {
            file.delete();
            throw e;
        }
        CompletableFuture.runAsync(() -> deleteAbandoned(folder));
        return file;
    }

    /** Whoever can rename entries of a folder on the way can swap the file. On Windows, each user has a folder of their own. */
    private void checkNobodyCanReplace() throws IOException {
        if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return;
        }
        Object user = Files.getAttribute(path, "unix:uid");
        for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
            Map<String, Object> facts = Files.readAttributes(folder, "unix:uid,mode");
            boolean isOurs = List.of(user, 0).contains(facts.get("uid"));
            boolean isOpen = facts.get("mode") instanceof Integer mode
                    && (mode & WRITABLE_BY_OTHERS) != 0
                    && (mode & STICKY) == 0;
            if (!isOurs || isOpen) {
                throw new IOException("other users can replace files in " + folder);
            }
        }
    }

    /** Deletes the copies of processes that have ended. */
    private static void deleteAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    new PrivateFile(file).delete();
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // The next editor tries again.
        }
    }

    /** A file that cannot be deleted now counts as abandoned once this process has ended. */
    public void delete() {
        path.toFile().delete();
    }
}
