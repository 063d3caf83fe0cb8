package org.markupfx.core.internal;

import org.jsoup.Jsoup;
import org.jsoup.parser.StreamParser;
import org.markupfx.core.internal.bridge.JacksonCheck;
import org.markupfx.core.internal.markdown.CommonmarkCheck;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.GB18030Prober;

/**
 * The libraries of this module, whose versions the host chooses. Each is checked where it is first needed, so a host that
 * never uses Markdown can have any commonmark. docs/libraries.md lists the versions.
 */
public enum Library {
    JSOUP,
    JACKSON,
    COMMONMARK,
    JUNIVERSALCHARDET;

    /** Only success is remembered, so each failing call gets an exception of its own. */
    private volatile boolean hasPassed;

    /** Throws an {@link IllegalStateException} that names the library and the version needed. */
    public void check() {
        if (hasPassed) {
            return;
        }
        switch (this) {
            case JSOUP ->
                new LibraryRequirement("jsoup", "1.18.1", "org.jsoup:jsoup", "org.jsoup", () -> Jsoup.class)
                        .check(() -> StreamParser.class);
            case JACKSON -> JacksonCheck.run();
            case COMMONMARK -> CommonmarkCheck.run();
            case JUNIVERSALCHARDET ->
                new LibraryRequirement(
                                "juniversalchardet",
                                "2.4.0",
                                "com.github.albfernandez:juniversalchardet",
                                "com.github.albfernandez.juniversalchardet",
                                () -> CharsetProber.class)
                        .check(() -> GB18030Prober.class);
        }
        hasPassed = true;
    }
}
