package org.markupfx.control.internal.chrome.dialogs;

import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;

/** A panel that leaves the focus and the keys in the document. */
final class PassivePopup extends EditorPopup {
    private Runnable stopWatching = () -> {};

    PassivePopup(String styleClass, CaretAnchor anchor, HostSettings settings, Theme theme) {
        super(styleClass, anchor, settings, theme);
        setHideOnEscape(false);
        setOnShown(event -> stopWatching = anchor.onMoved(this::hide));
        setOnHidden(event -> stopWatching.run());
    }
}
