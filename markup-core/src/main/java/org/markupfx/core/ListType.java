package org.markupfx.core;

/** What marks the items of a list: bullets, numbers or check boxes. */
public enum ListType {
    BULLET,
    NUMBER,
    TASK
}
