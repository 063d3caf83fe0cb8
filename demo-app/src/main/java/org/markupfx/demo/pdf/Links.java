package org.markupfx.demo.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Writes addresses as a PDF needs them. The library drops a link that has a space or the like. */
final class Links {
    private static final Pattern UNSAFE = Pattern.compile("[^!-~]|[\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

    private Links() {}

    static void rewrite(Document page) {
        for (Element link : page.select("a[href]")) {
            String address = link.attr("href");
            link.attr("href", address.startsWith("#") ? "#" + decoded(address.substring(1)) : encoded(address));
        }
    }

    private static String encoded(String address) {
        return UNSAFE.matcher(address)
                .replaceAll(unsafe -> URLEncoder.encode(unsafe.group(), UTF_8).replace("+", "%20"));
    }

    private static String decoded(String id) {
        try {
            return URLDecoder.decode(id.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return id;
        }
    }
}
