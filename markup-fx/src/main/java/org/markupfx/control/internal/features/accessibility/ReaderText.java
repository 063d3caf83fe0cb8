package org.markupfx.control.internal.features.accessibility;

import javafx.beans.binding.StringBinding;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.internal.bridge.Reading;

/** The text that a screen reader gets. It is fetched only when it is read, so it costs nothing without one. */
final class ReaderText extends StringBinding {
    private final Engine engine;
    private final EnginePage page;
    private final HostSettings settings;
    private String document = "";

    ReaderText(Engine engine, EnginePage page, HostSettings settings) {
        this.engine = engine;
        this.page = page;
        this.settings = settings;
        bind(settings.promptText, settings.labelBundle, engine.readyProperty());
    }

    /** As in a TextArea, an empty text is read as its prompt. */
    @Override
    protected String computeValue() {
        // A message that the call hands on could ask for the next change before this one is in.
        page.inWebKit(() -> {
            Reading.Replacement change = engine.now().readerTextChange();
            if (change != null) {
                document = document.substring(0, change.from()) + change.text() + document.substring(change.to());
            }
            return null;
        });
        return document.isEmpty() ? settings.promptText() : document;
    }
}
