package org.markupfx.core.internal.export;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FillTone;

/** The rules that an exported page has in its tags, for a page that shows a document's HTML as it was saved. */
public final class HostPageSheet {
    private static final Pattern COLUMN_WIDTHS = Pattern.compile("<t[dh] [^>]*?data-colwidth=\"([\\d,]++)\"");
    private static final Pattern FILL = Pattern.compile("style=\"[^\"]*?background-color: ([^;\"]++)");

    private HostPageSheet() {}

    /** For the format's own HTML. */
    public static String of(String html) {
        return valuesOf(COLUMN_WIDTHS, html).map(HostPageSheet::widthRule).collect(joining())
                + valuesOf(FILL, html).map(HostPageSheet::inkRule).collect(joining());
    }

    private static Stream<String> valuesOf(Pattern pattern, String html) {
        return pattern.matcher(html).results().map(found -> found.group(1)).distinct();
    }

    private static String widthRule(String widths) {
        int sum = Stream.of(widths.split(",")).mapToInt(Integer::parseInt).sum();
        return sum == 0 ? "" : "[data-colwidth=\"%s\"] { width: %spx; }\n".formatted(widths, sum);
    }

    private static String inkRule(String fill) {
        FillTone tone = FillTone.of(CssColor.parse(fill));
        String ink = tone == null ? null : tone.ink(null);
        return ink == null
                ? ""
                : "[style*=\"background-color: %s\"] { --fill-ink: %2$s; color: %2$s; }\n".formatted(fill, ink);
    }
}
