package org.markupfx.control.internal.features.content;

import java.util.List;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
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
        for (BooleanProperty allowed : List.of(
                settings.textStylesAllowed, settings.layoutAllowed, settings.embedsAllowed, settings.regionsAllowed)) {
            allowed.addListener((unused, old, now) -> get());
        }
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
                || now.layoutAllowed() != format.layoutAllowed()
                || now.embedsAllowed() != format.embedsAllowed()
                || now.regionsAllowed() != format.regionsAllowed()
                || now.formulasAllowed() != format.formulasAllowed()
                || now.markdownMode() != format.markdownMode();
    }

    void restart() {
        retained = settings.format();
    }
}
