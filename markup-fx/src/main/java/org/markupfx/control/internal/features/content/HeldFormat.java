package org.markupfx.control.internal.features.content;

import javafx.beans.Observable;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.internal.html.FormatRules;

/**
 * What the document may be holding: all that has been allowed since it was set. Were it read with less, switching something
 * off would take that out of what is saved, with nobody told.
 */
public final class HeldFormat {
    private final HostSettings settings;
    private FormatRules held = FormatRules.DEFAULT;

    public HeldFormat(HostSettings settings) {
        this.settings = settings;
        settings.extensions.addListener((Observable unused) -> get());
        settings.textStylesAllowed.addListener((unused, old, now) -> get());
        settings.regionsAllowed.addListener((unused, old, now) -> get());
    }

    public FormatRules get() {
        held = settings.format().alsoKeeping(held);
        return held;
    }

    FormatRules forNewDocument() {
        return settings.format();
    }

    /** Whether the host has since allowed more or less than this. */
    boolean isOutdated(FormatRules format) {
        FormatRules now = settings.format();
        return !now.extensions().equals(format.extensions())
                || now.textStylesAllowed() != format.textStylesAllowed()
                || now.regionsAllowed() != format.regionsAllowed()
                || now.formulasAllowed() != format.formulasAllowed();
    }

    void restart() {
        held = settings.format();
    }
}
