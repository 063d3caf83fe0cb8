/**
 * The editor control, its toolbar, menus and search bar. All are used on the JavaFX application thread. No argument or
 * result is null unless it says so.
 */
@org.jspecify.annotations.NullMarked
package org.markupfx.control;
