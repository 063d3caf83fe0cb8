package org.markupfx.core.internal.downloads;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.markupfx.core.internal.Workers;
import org.markupfx.core.internal.files.PrivateFile;
import org.markupfx.core.internal.images.ImageFile;

/** The downloads of one editor, or of the viewers in one scene: which wait, which run, and which are kept. No method waits for the network. */
public final class Downloads {
    /** How many run at once. For an image near the view, stalled downloads and those far from the view are not counted. */
    private static final int AT_ONCE = 6;

    private static final int MAX_CONNECTIONS = 64;
    private static final long REVIEW_MILLIS = 250;

    /** The media type is the one that the server has named. */
    public static final class Download implements ImageFile {
        private final Spool.Entry bytes;
        private final String mediaType;

        private Download(Spool.Entry bytes, String mediaType) {
            this.bytes = bytes;
            this.mediaType = mediaType;
        }

        @Override
        public byte[] read(int most) throws IOException {
            return bytes.read(most);
        }

        public String mediaType() {
            return mediaType;
        }
    }

    private record Running(
            String url,
            CompletableFuture<Download> result,
            HttpTransfer transfer,
            DownloadPace pace,
            Spool.Entry bytes) {}

    private final DownloadLimits limits;
    private final LongSupplier nanoTime;
    private final Spool spool;
    /** Unbounded, as the thread of a stopped download may still be waiting for a name server. */
    private final Executor threads = Workers.pool("image downloads", Integer.MAX_VALUE);

    private final Map<String, CompletableFuture<Download>> waiting = new LinkedHashMap<>();
    private final Map<String, Running> running = new LinkedHashMap<>();
    /** The one that was used longest ago comes first. */
    private final Map<String, Download> kept = new LinkedHashMap<>(16, 0.75f, true);

    private Set<String> near = Set.of();
    private String userAgent = "";
    private boolean isReviewDue;

    public Downloads() {
        this(DownloadLimits.STANDARD, System::nanoTime, new Spool(PrivateFile.standardFolders()));
    }

    Downloads(DownloadLimits limits, LongSupplier nanoTime, Spool spool) {
        this.limits = limits;
        this.nanoTime = nanoTime;
        this.spool = spool;
    }

    public synchronized void setUserAgent(String name) {
        userAgent = name;
    }

    /** Starts a download, unless it is under way or kept. The result is cancelled if it is no longer wanted. */
    public synchronized CompletableFuture<Download> get(String url) {
        Download ended = kept.get(url);
        Running started = running.get(url);
        if (ended != null) {
            return CompletableFuture.completedFuture(ended);
        }
        if (started != null) {
            return started.result;
        }
        CompletableFuture<Download> result = waiting.computeIfAbsent(url, unused -> new CompletableFuture<>());
        startMore();
        return result;
    }

    /** Like {@link #get}, but it never waits for its turn. */
    public synchronized CompletableFuture<Download> getAtOnce(String url) {
        CompletableFuture<Download> result = get(url);
        if (waiting.containsKey(url)) {
            start(url);
        }
        return result;
    }

    /** These go first. */
    public synchronized void setNear(Collection<String> urls) {
        near = Set.copyOf(urls);
        startMore();
    }

    /** Ends and forgets all others. */
    public synchronized void keepOnly(Collection<String> urls) {
        Set<String> wanted = Set.copyOf(urls);
        for (String url : List.copyOf(waiting.keySet())) {
            if (!wanted.contains(url)) {
                requireNonNull(waiting.remove(url)).cancel(false);
            }
        }
        for (Running each : List.copyOf(running.values())) {
            if (!wanted.contains(each.url)) {
                stop(each, new CancellationException());
            }
        }
        List.copyOf(kept.keySet()).stream().filter(url -> !wanted.contains(url)).forEach(this::forget);
        startMore();
    }

    /** Ends a download that waits or runs. One that has ended is kept. */
    public synchronized void cancel(String url) {
        Optional.ofNullable(waiting.remove(url)).ifPresent(result -> result.cancel(false));
        Optional.ofNullable(running.get(url)).ifPresent(each -> stop(each, new CancellationException()));
        startMore();
    }

    /** For an answer that was of no use, so that the server is asked again. */
    public synchronized void discard(String url) {
        if (kept.containsKey(url)) {
            forget(url);
        }
    }

    public synchronized boolean isBusy() {
        return !running.isEmpty();
    }

    private void startMore() {
        long sharing = running.values().stream()
                .filter(each -> near.contains(each.url) && !each.pace.isStalled())
                .count();
        waiting.keySet().stream()
                .filter(near::contains)
                .limit(Math.max(0, Math.min(AT_ONCE - sharing, MAX_CONNECTIONS - running.size())))
                .toList()
                .forEach(this::start);
        waiting.keySet().stream()
                .limit(Math.max(0, AT_ONCE - running.size()))
                .toList()
                .forEach(this::start);
        if (!running.isEmpty() && !isReviewDue) {
            isReviewDue = true;
            CompletableFuture.delayedExecutor(REVIEW_MILLIS, TimeUnit.MILLISECONDS, threads)
                    .execute(this::review);
        }
    }

    private synchronized void review() {
        isReviewDue = false;
        for (Running each : List.copyOf(running.values())) {
            if (each.pace.isOverdue()) {
                stop(each, new TimeoutException());
            }
        }
        startMore();
    }

    private void start(String url) {
        DownloadPace pace = new DownloadPace(limits, nanoTime);
        HttpTransfer transfer = new HttpTransfer(userAgent, limits.silence(), pace::received);
        Running started = new Running(url, requireNonNull(waiting.remove(url)), transfer, pace, spool.newEntry());
        running.put(url, started);
        threads.execute(() -> run(started));
    }

    private void run(Running download) {
        try {
            keep(download, download.transfer.get(download.url, download.bytes));
        } catch (IOException | RuntimeException e) {
            synchronized (this) {
                fail(download, e);
                startMore();
            }
        }
    }

    private synchronized void keep(Running download, String mediaType) {
        if (!running.remove(download.url, download)) {
            return;
        }
        long size = download.bytes.size()
                + kept.values().stream().mapToLong(each -> each.bytes.size()).sum();
        while (size > limits.mostKeptBytes() && !kept.isEmpty()) {
            Map.Entry<String, Download> oldest = kept.entrySet().iterator().next();
            size -= oldest.getValue().bytes.size();
            forget(oldest.getKey());
        }
        Download ended = new Download(download.bytes, mediaType);
        kept.put(download.url, ended);
        download.result.complete(ended);
        startMore();
    }

    private void stop(Running download, Exception reason) {
        download.transfer.stop();
        threads.execute(download.transfer::closeConnection);
        fail(download, reason);
    }

    private void fail(Running download, Exception reason) {
        running.remove(download.url, download);
        download.bytes.close();
        download.result.completeExceptionally(reason);
    }

    private void forget(String url) {
        requireNonNull(kept.remove(url)).bytes.close();
    }
}
