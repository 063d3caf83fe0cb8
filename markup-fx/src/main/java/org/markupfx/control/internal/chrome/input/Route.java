package org.markupfx.control.internal.chrome.input;

/** What becomes of an event. */
enum Route {
    /** WebView gets it. */
    PAGE,
    /** It has been dealt with. */
    DONE,
    /** It skips WebView and goes on to the editor's parents. */
    HOST
}
