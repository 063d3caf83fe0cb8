package org.markupfx.core.internal.clipboard;

import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** HTML that is one image and nothing else, as a browser offers beside the bitmap for Copy Image. */
public record LoneImage(String src, String alt) {
    /** Longer HTML has more in it, or has the image embedded already. */
    private static final int LONGEST = 100_000;

    public static Optional<LoneImage> in(String html) {
        if (html.length() > LONGEST) {
            return Optional.empty();
        }
        Element body = Jsoup.parse(html).body();
        List<Element> images = body.select("img");
        return images.size() == 1 && body.text().isBlank() && body.selectFirst("table, hr") == null
                ? Optional.of(
                        new LoneImage(images.get(0).attr("src"), images.get(0).attr("alt")))
                : Optional.empty();
    }
}
