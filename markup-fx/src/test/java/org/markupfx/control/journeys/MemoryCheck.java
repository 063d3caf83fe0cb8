package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.OS;

/** The heap, and the memory outside it where WebKit's is, stay within bounds of what they were at the sitting's start. */
final class MemoryCheck implements Check {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_HEAP_GROWTH = 200;
    private static final long MOST_NATIVE_GROWTH = 600;
    private static final MemoryMXBean MEMORY = ManagementFactory.getMemoryMXBean();
    /** Under Wine, the Linux file system is the drive Z. */
    private static final Path STATUS = Path.of((OS.WINDOWS.isCurrentOs() ? "Z:" : "") + "/proc/self/status");

    private final long heapAtStart;
    private final long nativeAtStart;

    MemoryCheck() {
        MEMORY.gc();
        heapAtStart = heap();
        nativeAtStart = outsideHeap();
    }

    private static long heap() {
        return MEMORY.getHeapMemoryUsage().getUsed() / MEGABYTE;
    }

    private static long outsideHeap() {
        try {
            long resident = Files.readAllLines(STATUS).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024)
                    .sum();
            return (resident - MEMORY.getHeapMemoryUsage().getCommitted()) / MEGABYTE;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A collection is slow, so it is only made when garbage, or a photo that is being read, could be what passes a bound. */
    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) {
        if (heap() - heapAtStart > MOST_HEAP_GROWTH || outsideHeap() - nativeAtStart > MOST_NATIVE_GROWTH) {
            await(() -> {
                MEMORY.gc();
                assertGrowth("The heap", heap() - heapAtStart, MOST_HEAP_GROWTH);
                assertGrowth("The memory outside the heap", outsideHeap() - nativeAtStart, MOST_NATIVE_GROWTH);
            });
        }
    }

    private static void assertGrowth(String what, long growth, long most) {
        assertThat(growth)
                .withFailMessage("%s has grown by %d MB, of %d that are allowed", what, growth, most)
                .isLessThanOrEqualTo(most);
    }
}
