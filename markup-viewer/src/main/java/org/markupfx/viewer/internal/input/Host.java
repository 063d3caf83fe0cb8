package org.markupfx.viewer.internal.input;

import org.markupfx.viewer.internal.document.Branch;

/** What the input handlers need of the public control. */
public interface Host {
    void linkActivated(String href);

    /** Ticks do nothing in a viewer whose host does not listen for them. */
    boolean takesTicks();

    void taskToggled(Branch item);

    void copy();

    void copyAsMarkdown();
}
