package org.markupfx.core.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.MarkdownFiles;

/** Saving a file that another program has open. On Windows the system refuses to replace it; elsewhere the disk here does. */
class AtomicFilesTest {
    private static final String OLD = "the old text, which is longer";
    private static final String NEW = "a new text";

    @TempDir
    Path folder;

    @TempDir
    Path home;

    private final TestDisk disk = new TestDisk();
    private Path file;
    private InputStream scanner;

    /** Nothing may catch it, as nothing runs after a real one. */
    private static final class Crash extends Error {}

    private interface Fault {
        void strike(FileChannel file, byte[] content) throws IOException;
    }

    private final class TestDisk extends FileOperations {
        final Queue<Fault> faults = new ArrayDeque<>();
        boolean folderIsReadOnly;
        int pausesUntilClosed = -1;

        @Override
        void create(Path created, byte[] content, Path like) throws IOException {
            if (folderIsReadOnly && !created.startsWith(home)) {
                throw new AccessDeniedException(created.toString());
            }
            super.create(created, content, like);
        }

        @Override
        Path replace(Path from, Path to) throws IOException {
            if (pausesUntilClosed != 0 && !OS.WINDOWS.isCurrentOs()) {
                throw new AccessDeniedException(from.toString(), to.toString(), null);
            }
            return super.replace(from, to);
        }

        @Override
        void fill(FileChannel channel, byte[] content) throws IOException {
            if (faults.isEmpty()) {
                super.fill(channel, content);
            } else {
                faults.remove().strike(channel, content);
            }
        }

        @Override
        void pause(long millis) throws IOException {
            if (--pausesUntilClosed == 0) {
                scanner.close();
            }
        }

        @Override
        Path recoveryFolder() {
            return home;
        }
    }

    /** Unlike NIO, a FileInputStream does not let Windows delete its file. */
    @BeforeEach
    void holdTheFileOpen() throws IOException {
        file = Files.writeString(folder.resolve("report.md"), OLD);
        scanner = new FileInputStream(file.toFile());
    }

    @AfterEach
    void letGo() throws IOException {
        scanner.close();
    }

    private static Fault crashAfter(int bytes) {
        return (channel, content) -> {
            new FileOperations().fill(channel, Arrays.copyOf(content, bytes));
            throw new Crash();
        };
    }

    private static void fillTheDisk(FileChannel channel, byte[] content) throws IOException {
        new FileOperations().fill(channel, Arrays.copyOf(content, 2));
        throw new IOException("No space left on device");
    }

    private void save(String text) throws IOException {
        AtomicFiles.write(file, text.getBytes(UTF_8), disk);
    }

    private void crashWhileSaving(String text, Fault... faults) {
        disk.faults.addAll(List.of(faults));
        assertThatThrownBy(() -> save(text)).isInstanceOf(Crash.class);
    }

    private String opened() throws IOException {
        return new String(AtomicFiles.read(file, disk), UTF_8);
    }

    private void assertIsAlone(String text) {
        assertThat(file).hasContent(text);
        assertThat(folder.toFile().list()).containsExactly("report.md");
        assertThat(home).isEmptyDirectory();
    }

    /** Elsewhere {@code TestDisk} imitates this. */
    @Test
    @EnabledOnOs(OS.WINDOWS)
    void theSystemRefusesToReplaceAnOpenFile() throws IOException {
        Path other = Files.createFile(folder.resolve("other"));
        assertThatThrownBy(() -> disk.replace(other, file)).isExactlyInstanceOf(AccessDeniedException.class);
    }

    @Test
    void aFileThatIsSoonClosedIsReplaced() throws IOException {
        disk.pausesUntilClosed = 3;
        disk.faults.add(crashAfter(0));
        save(NEW);
        assertIsAlone(NEW);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatCannotBeReplacedIsWrittenInPlace(boolean folderIsReadOnly) throws IOException {
        disk.folderIsReadOnly = folderIsReadOnly;
        save(NEW);
        assertThat(scanner).hasContent(NEW);
        assertIsAlone(NEW);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrashAtAnyByteLosesNothing(boolean folderIsReadOnly) throws IOException {
        disk.folderIsReadOnly = folderIsReadOnly;
        for (int written = 0; written <= NEW.length(); written++) {
            crashWhileSaving(NEW, crashAfter(written));
            assertThat(opened()).isEqualTo(NEW);
            save(OLD);
            assertIsAlone(OLD);
        }
    }

    @Test
    void theCopyIsBesideTheFileAndOpensInItsPlace() throws IOException {
        crashWhileSaving(NEW, crashAfter(3));
        assertThat(folder.resolve("report.unfinished-save.md")).hasContent(NEW);
        assertThat(MarkdownFiles.read(file)).isEqualTo(NEW);

        Files.writeString(file, "a n\0\0\0\0");
        assertThat(MarkdownFiles.read(file)).as("after a power cut").isEqualTo(NEW);
    }

    @Test
    void aSecondCrashLosesNothingEither() throws IOException {
        crashWhileSaving(NEW, crashAfter(3));
        crashWhileSaving("a third", crashAfter(1));
        assertThat(opened()).isEqualTo(NEW);
        crashWhileSaving("a third", new FileOperations()::fill, crashAfter(1));
        assertThat(opened()).isEqualTo("a third");
    }

    @Test
    void anEmptyDocumentThatIsSavedAfterACrashStaysEmpty() throws IOException {
        crashWhileSaving(NEW, crashAfter(3));
        disk.pausesUntilClosed = 1;
        save("");
        assertThat(opened()).isEmpty();
        assertIsAlone("");
    }

    @Test
    void theCopyIsKeptButNotUsedOnceAnotherProgramHasChangedTheFile() throws IOException {
        crashWhileSaving(NEW, crashAfter(3));
        Files.writeString(file, "another's");
        assertThat(opened()).isEqualTo("another's");
        save("");
        assertThat(opened()).isEmpty();
        assertThat(folder.toFile().listFiles(each -> !each.getName().equals("report.md")))
                .singleElement()
                .satisfies(kept -> assertThat(kept).hasExtension("md").hasContent(NEW));
    }

    @Test
    void aFullDiskLeavesTheOldText() {
        disk.faults.add(AtomicFilesTest::fillTheDisk);
        assertThatThrownBy(() -> save(NEW)).hasMessageContainingAll("report.md", "No space");
        assertIsAlone(OLD);
    }

    @Test
    void whereTheOldTextCannotBePutBackTheErrorNamesTheCopy() throws IOException {
        disk.faults.addAll(List.of(AtomicFilesTest::fillTheDisk, (channel, old) -> {
            throw new IOException("The drive is gone");
        }));
        assertThatThrownBy(() -> save(NEW)).hasMessageContainingAll("No space", "report.unfinished-save.md");
        assertThat(opened()).isEqualTo(NEW);
    }

    @Test
    void aLockedFileIsLeftAlone() throws IOException {
        try (FileChannel other = FileChannel.open(file, StandardOpenOption.WRITE)) {
            other.lock();
            assertThatThrownBy(() -> save(NEW)).hasMessageContaining("locked");
        }
        assertIsAlone(OLD);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aFileThatWordHasOpenIsLeftAlone() throws IOException {
        try (FileChannel word = FileChannel.open(file, StandardOpenOption.READ, ExtendedOpenOption.NOSHARE_WRITE)) {
            assertThatThrownBy(() -> save(NEW))
                    .hasMessageMatching("(?i).*report.md: .*(another process|sharing violation).*");
            assertThat(word.size()).isEqualTo(OLD.length());
        }
        assertIsAlone(OLD);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "WINEPREFIX", matches = ".*markupfx.*")
    void aFileOnAShareIsSavedOver() throws IOException {
        Path shared = Path.of("\\\\server\\share\\" + UUID.randomUUID() + ".md");
        MarkdownFiles.write(shared, "\ufeff" + OLD);
        MarkdownFiles.write(shared, NEW);
        assertThat(Files.readString(shared)).isEqualTo("\ufeff" + NEW);
        assertThat(MarkdownFiles.read(shared)).isEqualTo(NEW);
        Files.delete(shared);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aReadOnlyFileIsLeftAlone(@TempDir Path other) throws IOException {
        Path locked = Files.writeString(other.resolve("a.md"), "old");
        Files.setAttribute(locked, "dos:readonly", true);
        assertThatIOException()
                .isThrownBy(() -> MarkdownFiles.write(locked, "new"))
                .withMessageContaining("read-only");
        assertThat(locked).hasContent("old");
        Files.setAttribute(locked, "dos:readonly", false);
    }
}
