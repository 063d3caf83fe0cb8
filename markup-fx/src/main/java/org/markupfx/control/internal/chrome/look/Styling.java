package org.markupfx.control.internal.chrome.look;

import static java.util.Objects.requireNonNull;

/** The controls' style sheet. */
public final class Styling {
    public static final String STYLESHEET = requireNonNull(
                    Styling.class.getResource("/org/markupfx/control/controls.css"))
            .toExternalForm();

    private Styling() {}
}
