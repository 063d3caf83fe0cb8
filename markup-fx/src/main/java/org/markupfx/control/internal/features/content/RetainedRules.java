package org.markupfx.control.internal.features.content;

import javafx.beans.Observable;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.internal.html.FormatRules;

/**
 * The rules by which the open document is read: all that the host has allowed since it was set. With only the current rules,
 * switching something off would silently take it out of what is saved.
 */
public final class RetainedRules {
    private final HostSettings settings;
    private FormatRules retained = FormatRules.DEFAULT;

    public RetainedRules(HostSettings settings) {
        this.settings = settings;
        settings.extensions.addListener((Observable unused) -> get());
        settings.textStylesAllowed.addListener((unused, old, now) -> get());
        settings.regionsAllowed.addListener((unused, old, now) -> get());
    }

    public FormatRules get() {
        retained = settings.format().alsoKeeping(retained);
        return retained;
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
                || now.formulasAllowed() != format.formulasAllowed()
                || now.markdownMode() != format.markdownMode();
    }

    void restart() {
        retained = settings.format();
    }
}
