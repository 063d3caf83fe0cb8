/** A read-only view of HTML and Markdown that needs no WebView. No argument or result is null unless it says so. */
@org.jspecify.annotations.NullMarked
package org.markupfx.viewer;
