package org.markupfx.viewer;

import javafx.event.Event;
import javafx.event.EventType;

/** The reader has clicked a link in a {@link MarkupViewer}, or pressed Enter on it. The viewer itself opens nothing. */
public final class LinkEvent extends Event {
    /** The type of every such event. It bubbles, so one handler on a list serves all the viewers in its cells. */
    public static final EventType<LinkEvent> ACTIVATED = new EventType<>(Event.ANY, "MARKUP_LINK_ACTIVATED");

    private static final long serialVersionUID = 1;

    /** The link's address. */
    private final String href;

    LinkEvent(String href) {
        super(ACTIVATED);
        this.href = href;
    }

    /** The address as the document has it, which may be a relative one, or {@code #name} for a place in the document. */
    public String getHref() {
        return href;
    }
}
