package org.markupfx.core.internal.downloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.ImageServer;
import org.markupfx.core.Patience;
import org.markupfx.core.internal.downloads.Downloads.Download;

/** Downloads whose clock stands still, and whose sockets wait longer than any test, with a plain and a secure server. */
abstract class DownloadsFixture {
    static final DownloadLimits LIMITS = new DownloadLimits(Duration.ofHours(1), 1000, Duration.ofDays(1), 1 << 20);
    static final byte[] IMAGE = noise(100_000, 0);

    private static SSLContext tls;

    @TempDir
    Path folder;

    final AtomicLong clock = new AtomicLong();
    ImageServer server;
    ImageServer secure;
    Downloads downloads;
    private SSLSocketFactory usualSockets;

    static byte[] noise(int length, int seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    @BeforeAll
    static void makeCertificate(@TempDir Path keys) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        String options = "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass secret -keystore keys";
        ProcessBuilder making = new ProcessBuilder(keytool).directory(keys.toFile());
        making.command().addAll(List.of(options.split(" ")));
        assertThat(making.start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(keys.resolve("keys").toFile(), "secret".toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(store, "secret".toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(store);
        tls = SSLContext.getInstance("TLS");
        tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    }

    /** The secure server is trusted only through the default socket factory, as a host with a private authority sets it. */
    @BeforeEach
    void startServers() throws IOException {
        server = new ImageServer();
        secure = new ImageServer(tls.getServerSocketFactory());
        limitTo(LIMITS);
        usualSockets = HttpsURLConnection.getDefaultSSLSocketFactory();
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
    }

    @AfterEach
    void stopServers() throws IOException {
        HttpsURLConnection.setDefaultSSLSocketFactory(usualSockets);
        downloads.keepOnly(List.of());
        server.close();
        secure.close();
    }

    void limitTo(DownloadLimits limits) {
        downloads = new Downloads(limits, clock::get, new Spool(List.of(folder.toString())));
    }

    byte[] get(String url) throws IOException {
        return bytesOf(downloads.get(url));
    }

    static byte[] bytesOf(CompletableFuture<Download> download) throws IOException {
        Patience.until("the download to end", download::isDone);
        return download.join().read(Integer.MAX_VALUE);
    }

    static Throwable failureOf(CompletableFuture<Download> download) {
        Patience.until("the download to end", download::isDone);
        assertThat(download).isCompletedExceptionally();
        return catchThrowable(download::join).getCause();
    }
}
