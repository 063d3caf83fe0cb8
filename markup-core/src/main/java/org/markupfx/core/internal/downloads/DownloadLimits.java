package org.markupfx.core.internal.downloads;

import java.time.Duration;

/**
 * How long a download may take, and how much an editor keeps of those that have ended.
 *
 * @param silence how long a server may send nothing, and how far it may fall behind the least rate
 * @param deadline how long a download may take in all
 */
record DownloadLimits(Duration silence, int leastBytesPerSecond, Duration deadline, long mostKeptBytes) {
    /** Six photos of 5 MB each arrive together in that time over a line of 300 kbit/s. */
    static final DownloadLimits STANDARD =
            new DownloadLimits(Duration.ofSeconds(30), 1000, Duration.ofMinutes(15), 512L << 20);
}
