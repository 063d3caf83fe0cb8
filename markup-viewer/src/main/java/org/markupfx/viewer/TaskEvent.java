package org.markupfx.viewer;

import javafx.event.Event;
import javafx.event.EventType;

/**
 * The reader wants to tick or clear a task in a {@link MarkupViewer}. The box changes only when the host shows the changed document:
 *
 * <pre>{@code
 * viewer.setOnTaskToggled(event -> viewer.setMarkdown(event.getDocument()));
 * }</pre>
 */
public final class TaskEvent extends Event {
    /** The type of every such event. */
    public static final EventType<TaskEvent> TOGGLED = new EventType<>(Event.ANY, "MARKUP_TASK_TOGGLED");

    private static final long serialVersionUID = 1;

    /** Counted from 0. */
    private final int index;

    /** The state that is wanted. */
    private final boolean checked;

    /** With that state. */
    private final String document;

    TaskEvent(int index, boolean checked, String document) {
        super(TOGGLED);
        this.index = index;
        this.checked = checked;
        this.document = document;
    }

    /** Which of the document's tasks it is, in reading order and counted from 0. */
    public int getIndex() {
        return index;
    }

    /** True if the task is to be ticked, and false if it is to be cleared. */
    public boolean isChecked() {
        return checked;
    }

    /** The whole document with that change. Markdown is given as Markdown, with its formatting kept, and HTML as the editor would save it. */
    public String getDocument() {
        return document;
    }
}
