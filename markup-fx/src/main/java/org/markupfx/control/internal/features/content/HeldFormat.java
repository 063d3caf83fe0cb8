package org.markupfx.control.internal.features.content;

import javafx.beans.Observable;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.Extension;

/**
 * What the document may be holding: all that has been allowed since it was set. Were it read with less, switching something
 * off would take that out of what is saved, with nobody told.
 */
public final class HeldFormat {
    private final HostSettings settings;
    private DocumentFormat held = DocumentFormat.DEFAULT;

    public HeldFormat(HostSettings settings) {
        this.settings = settings;
        settings.extensions.addListener((Observable unused) -> get());
        settings.textStylesAllowed.addListener((unused, old, now) -> get());
        settings.regionsAllowed.addListener((unused, old, now) -> get());
    }

    public DocumentFormat get() {
        DocumentFormat allowed = settings.format();
        held = held.toBuilder()
                .extensions(allowed.getExtensions().toArray(Extension[]::new))
                .textStylesAllowed(held.isTextStylesAllowed() || allowed.isTextStylesAllowed())
                .regionsAllowed(held.isRegionsAllowed() || allowed.isRegionsAllowed())
                .formulasAllowed(allowed.isFormulasAllowed())
                .linkSchemes(allowed.getLinkSchemes())
                .build();
        return held;
    }

    DocumentFormat forNewDocument() {
        return settings.format();
    }

    /** Whether the host has since allowed more or less than this. */
    boolean isOutdated(DocumentFormat format) {
        DocumentFormat now = settings.format();
        return !now.getExtensions().equals(format.getExtensions())
                || now.isTextStylesAllowed() != format.isTextStylesAllowed()
                || now.isRegionsAllowed() != format.isRegionsAllowed()
                || now.isFormulasAllowed() != format.isFormulasAllowed();
    }

    void restart() {
        held = settings.format();
    }
}
