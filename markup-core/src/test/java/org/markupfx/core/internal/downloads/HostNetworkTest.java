package org.markupfx.core.internal.downloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.core.ImageServer.file;
import static org.markupfx.core.ImageServer.redirect;
import static org.markupfx.core.ImageServer.whole;

import java.io.IOException;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.CookieManager;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.markupfx.core.ImageServer;

/** The host's network settings apply to downloads. Each is set after the downloads were made. */
class HostNetworkTest extends DownloadsFixture {
    private final ProxySelector usualProxies = ProxySelector.getDefault();
    private final CookieHandler usualCookies = CookieHandler.getDefault();
    private final Authenticator usualAuthenticator = Authenticator.getDefault();

    @AfterEach
    void restore() {
        ProxySelector.setDefault(usualProxies);
        CookieHandler.setDefault(usualCookies);
        Authenticator.setDefault(usualAuthenticator);
    }

    private void expectToGoThrough(ImageServer proxy) throws IOException {
        proxy.on("/a", redirect(308, server.url("/b")));
        proxy.on("/b", file(IMAGE));
        assertThat(get(server.on("/a", whole(404, new byte[0])))).isEqualTo(IMAGE);
        downloads.get(server.url("/hang"));
        proxy.awaitRequests("/hang", 1);
        downloads.keepOnly(List.of());
        proxy.awaitHangUp("/hang");
        assertThat(server.requests()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"HTTP", "SOCKS"})
    void theProxySelector(Proxy.Type type) throws IOException {
        try (ImageServer proxy = new ImageServer()) {
            ProxySelector.setDefault(new ProxySelector() {
                @Override
                public List<Proxy> select(URI uri) {
                    return List.of(new Proxy(type, proxy.address()));
                }

                @Override
                public void connectFailed(URI uri, SocketAddress address, IOException failure) {}
            });
            expectToGoThrough(proxy);
        }
    }

    @Test
    void theProxyProperties() throws IOException {
        try (ImageServer proxy = new ImageServer()) {
            Map<String, String> properties = Map.of(
                    "http.proxyHost", "127.0.0.1",
                    "http.proxyPort", "" + proxy.address().getPort(),
                    "http.nonProxyHosts", "");
            Properties usual = (Properties) System.getProperties().clone();
            try {
                properties.forEach(System::setProperty);
                expectToGoThrough(proxy);
            } finally {
                System.setProperties(usual);
            }
        }
    }

    @Test
    void cookiesGoOnlyToTheirHost() throws IOException {
        CookieHandler.setDefault(new CookieManager());
        server.on("/a", whole(302, new byte[0], "Location: /b", "Set-Cookie: session=1; Path=/"));
        server.on("/b", redirect(302, server.on("/c", file(IMAGE)).replace("127.0.0.1", "localhost")));
        get(server.url("/a"));
        assertThat(server.requests())
                .extracting(request -> request.headers().get("Cookie"))
                .containsExactly(null, "session=1", null);
    }

    @ParameterizedTest
    @CsvSource({"Basic, realm=\"a\"", "Digest, 'realm=\"a\", nonce=\"b\", algorithm=SHA-256'"})
    void aPasswordGoesOnlyToTheServerThatAsked(String scheme, String challenge) throws IOException {
        Authenticator.setDefault(new Authenticator() {
            @Override
            protected PasswordAuthentication getPasswordAuthentication() {
                // The user takes longer than a server may stay silent.
                clock.addAndGet(2 * LIMITS.silence().toNanos());
                return new PasswordAuthentication("user", "secret".toCharArray());
            }
        });
        try (ImageServer other = new ImageServer()) {
            ImageServer.Answer moved = redirect(302, other.on("/b", file(IMAGE)));
            ImageServer.Answer asks = whole(401, new byte[0], "WWW-Authenticate: " + scheme + " " + challenge);
            server.on(
                    "/a",
                    (request, out) ->
                            (request.headers().containsKey("Authorization") ? moved : asks).write(request, out));
            assertThat(get(server.url("/a"))).isEqualTo(IMAGE);
            assertThat(server.requests().get(1).headers().get("Authorization")).startsWith(scheme);
            assertThat(other.requests().get(0).headers()).doesNotContainKey("Authorization");
        }
    }
}
