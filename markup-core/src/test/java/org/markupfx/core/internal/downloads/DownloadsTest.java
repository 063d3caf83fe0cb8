package org.markupfx.core.internal.downloads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.core.ImageServer.after;
import static org.markupfx.core.ImageServer.file;
import static org.markupfx.core.ImageServer.gzipped;
import static org.markupfx.core.ImageServer.redirect;
import static org.markupfx.core.ImageServer.start;
import static org.markupfx.core.ImageServer.whole;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.ImageServer;
import org.markupfx.core.Patience;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.Workers;
import org.markupfx.core.internal.downloads.Downloads.Download;
import org.markupfx.core.internal.images.ImageBytes;

class DownloadsTest extends DownloadsFixture {
    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void followsARedirectToHttpsAndUnpacksTheAnswer(int status) throws IOException {
        String url = server.on("/a", redirect(status, secure.on("/b", gzipped(IMAGE))));
        assertThat(get(url)).isEqualTo(IMAGE);
        assertThat(secure.requests().get(0).headers()).containsEntry("Accept-Encoding", "gzip");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void unpacksDeflate(boolean lacksHeader) throws IOException {
        byte[] packed =
                new DeflaterInputStream(new ByteArrayInputStream(IMAGE), new Deflater(6, lacksHeader)).readAllBytes();
        assertThat(get(server.on("/a", file(packed, "Content-Encoding: deflate"))))
                .isEqualTo(IMAGE);
    }

    @ParameterizedTest
    @CsvSource({"c, /a/c", "../c#part, /c", "?size=2, /a/b?size=2", "/é [1]|%.png, /%C3%A9%20%5B1%5D%7C%25.png"})
    void readsALocationAsABrowserDoes(String location, String target) throws IOException {
        server.on(target.replaceFirst("\\?.*", ""), file(IMAGE));
        ImageServer.Answer moved = redirect(302, new String(location.getBytes(UTF_8), ISO_8859_1));
        server.on("/a/b", (request, out) -> (request.target().endsWith("1") ? moved : file(IMAGE)).write(request, out));
        assertThat(get(server.url("/a/b?size=1"))).isEqualTo(IMAGE);
        assertThat(server.requests().get(1).target()).isEqualTo(target);
    }

    @Test
    void keepsTheBracketsOfAnIpv6Address() {
        assertThat(ImageBytes.uriOf("http://[::1]:81/a[1]")).hasHost("[::1]").hasPath("/a[1]");
    }

    @Test
    void aRedirectLeadsOnlyToWebServersAndNotForEver() throws IOException {
        String file = Files.write(folder.resolve("private.png"), IMAGE).toUri().toString();
        for (String location :
                List.of(file, "jar:" + file + "!/a", server.url("/b").replace("http", "ftp"))) {
            assertThat(failureOf(downloads.get(server.on("/a", redirect(302, location)))))
                    .hasMessageContaining("web server");
        }
        assertThat(failureOf(downloads.get(server.on("/loop", redirect(302, "/loop")))))
                .hasMessageContaining("too often");
        assertThat(server.requests("/loop")).hasSize(21);
    }

    @Test
    void refusesWhatIsTooLargeBeforeOrAfterUnpacking() throws IOException {
        int tooMany = (int) Limit.IMAGE_BYTES.max() + 1;
        server.on("/packed", gzipped(new byte[tooMany]));
        server.on("/promised", start(200, new byte[0], "Content-Length: " + tooMany));
        server.on("/endless", start(200, new byte[tooMany]));
        for (String path : List.of("/packed", "/promised", "/endless")) {
            assertThat(failureOf(downloads.get(server.url(path)))).isInstanceOf(Limit.Exceeded.class);
        }
        server.awaitHangUp("/promised");
        server.awaitHangUp("/endless");
    }

    @Test
    void refusesAnErrorPageAndABodyThatIsCutShort() {
        assertThat(failureOf(downloads.get(server.on("/gone", whole(404, IMAGE)))))
                .hasMessageContaining("404");
        assertThat(failureOf(downloads.get(server.on("/cut", (request, out) -> {
                    start(200, IMAGE, "Content-Length: 200000").write(request, out);
                    out.close();
                }))))
                .isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 404})
    void doesNotWaitForABodyThatItHasNoUseFor(int status) {
        String location = "Location: " + server.on("/b", file(IMAGE));
        downloads.get(server.on("/a", start(status, new byte[1], location, "Content-Length: 1000")));
        server.awaitHangUp("/a");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hangsUpOnAServerThatDoesNotAnswer(boolean isSecure) throws IOException {
        ImageServer silent = isSecure ? secure : server;
        CompletableFuture<Download> download = downloads.get(silent.url("/a"));
        silent.awaitRequests("/a", 1);
        downloads.keepOnly(List.of());
        assertThat(download).isCancelled();
        silent.awaitHangUp("/a");
        get(silent.on("/b", file(IMAGE)));
        assertThat(silent.requests("/a")).hasSize(1);
    }

    /** The JDK treats each of these bodies in its own way. It would read a short one to its end in the background. */
    @ParameterizedTest
    @CsvSource({
        "false, Content-Length: 1000",
        "false, Content-Length: 5000000",
        "false, Transfer-Encoding: chunked",
        "false, Connection: close",
        "true, Content-Length: 1000",
        "true, Transfer-Encoding: chunked",
        "true, Connection: close"
    })
    void hangsUpInTheMiddleOfABody(boolean isSecure, String header) {
        ImageServer stalling = isSecure ? secure : server;
        String url = stalling.on("/a", start(200, "1\r\na\r\n".getBytes(UTF_8), header));
        AtomicInteger received = new AtomicInteger();
        HttpTransfer transfer = new HttpTransfer("", LIMITS.silence(), received::addAndGet);
        ExecutorService threads = Workers.pool("test", 2);
        Future<String> reading = threads.submit(() -> transfer.get(url, OutputStream.nullOutputStream()));
        Patience.until("the first bytes", () -> received.get() > 0);
        transfer.stop();
        Future<?> closing = threads.submit(transfer::closeConnection);
        stalling.awaitHangUp("/a");
        Patience.until("the threads to end", () -> closing.isDone() && reading.isDone());
        assertThatThrownBy(reading::get).isInstanceOf(ExecutionException.class);
        assertThat(stalling.requests()).hasSize(1);
    }

    @Test
    void givesUpOnSilence() {
        limitTo(new DownloadLimits(Duration.ofMillis(1), 1000, LIMITS.deadline(), 0));
        assertThat(failureOf(downloads.get(server.url("/a")))).isInstanceOf(SocketTimeoutException.class);
    }

    @Test
    void givesUpOnATrickle() throws IOException {
        limitTo(new DownloadLimits(LIMITS.silence(), 1000, Duration.ofDays(1000), 0));
        CompletableFuture<Download> download = downloads.get(server.url("/a"));
        server.awaitRequests("/a", 1);
        ImageServer.Request request = server.requests().get(0);
        OutputStream drops = request.connection().getOutputStream();
        start(200, new byte[1], "Content-Length: 100000").write(request, drops);
        Patience.until("the download to end", () -> {
            clock.addAndGet(Duration.ofMinutes(10).toNanos());
            try {
                drops.write(0);
            } catch (IOException hungUp) {
                // The download has ended.
            }
            return download.isDone();
        });
        assertThat(failureOf(download)).isInstanceOf(TimeoutException.class);
        server.awaitHangUp("/a");
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void endsAtTheDeadline() {
        CompletableFuture<Download> download = downloads.get(server.url("/a"));
        server.awaitRequests("/a", 1);
        clock.set(LIMITS.deadline().toNanos() + 1);
        assertThat(failureOf(download)).isInstanceOf(TimeoutException.class);
        server.awaitHangUp("/a");
        assertThat(downloads.isBusy()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"6000, 0, 901", "1000, 0, 901", "500, 0, 62", "1, 5000000, 32"})
    void aSlowLineIsGivenTimeAndATrickleIsNot(int bytesPerSecond, int atFirst, int secondsUntilOverdue) {
        DownloadPace pace = new DownloadPace(DownloadLimits.STANDARD, clock::get);
        int seconds = 0;
        do {
            clock.set(Duration.ofSeconds(++seconds).toNanos());
            pace.received(seconds == 1 ? bytesPerSecond + atFirst : bytesPerSecond);
        } while (!pace.isOverdue());
        assertThat(seconds).isEqualTo(secondsUntilOverdue);
    }

    private List<String> hang(int count) {
        List<String> urls = IntStream.range(0, count)
                .mapToObj(i -> server.url("/hang?" + i))
                .toList();
        urls.forEach(downloads::get);
        return urls;
    }

    @Test
    void anImageNearTheViewPassesThoseThatHangElsewhere() throws IOException {
        hang(18);
        server.awaitRequests("/hang", 6);
        CompletableFuture<Download> download = downloads.get(server.on("/a", file(IMAGE)));
        downloads.setNear(List.of(server.url("/a")));
        assertThat(bytesOf(download)).isEqualTo(IMAGE);
        assertThat(server.requests("/hang")).hasSize(6);
    }

    @Test
    void anImageNearTheViewPassesThoseThatHangBesideIt() throws IOException {
        List<String> near = new ArrayList<>(hang(18));
        near.add(server.on("/a", file(IMAGE)));
        downloads.setNear(near);
        CompletableFuture<Download> download = downloads.get(server.url("/a"));
        for (int started = 6; started <= 18; started += 6) {
            server.awaitRequests("/hang", started);
            assertThat(server.requests()).hasSize(started);
            clock.addAndGet(Duration.ofSeconds(2).toNanos());
        }
        assertThat(bytesOf(download)).isEqualTo(IMAGE);
    }

    @Test
    void whatIsStillWantedGoesOnAndTheRestMakesRoom() throws IOException {
        Semaphore mayAnswer = new Semaphore(0);
        CompletableFuture<Download> running = downloads.get(server.on("/a", after(mayAnswer, file(IMAGE))));
        hang(10);
        CompletableFuture<Download> waiting = downloads.get(server.on("/b", file(IMAGE)));
        server.awaitRequests("/hang", 5);
        downloads.keepOnly(List.of(server.url("/a"), server.url("/b")));
        assertThat(bytesOf(waiting)).isEqualTo(IMAGE);
        mayAnswer.release();
        assertThat(bytesOf(running)).isEqualTo(IMAGE);
        server.awaitHangUp("/hang");
        assertThat(server.requests()).hasSize(7);
    }

    @Test
    void keepsWhatItHasRoomForAndGetsTheRestAgain() throws IOException {
        for (int i : new int[] {0, 1, 2, 0, 3, 0, 2, 3, 1}) {
            byte[] bytes = noise(300_001, i);
            assertThat(get(server.on("/" + i, file(bytes)))).isEqualTo(bytes);
        }
        assertThat(server.requests())
                .extracting(ImageServer.Request::target)
                .containsExactly("/0", "/1", "/2", "/3", "/1");
    }

    @Test
    void leavesNoFileBehind() throws IOException {
        CompletableFuture<Download> download = downloads.get(server.on("/a", file(IMAGE)));
        bytesOf(download);
        downloads.keepOnly(List.of());
        assertThatThrownBy(() -> bytesOf(download)).hasMessageContaining("no longer kept");
        assertThat(folder).isEmptyDirectory();
    }
}
