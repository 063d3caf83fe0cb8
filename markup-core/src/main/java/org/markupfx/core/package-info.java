/** Value types, and the conversions that need no editor. No argument or result is null unless it says so. */
@org.jspecify.annotations.NullMarked
package org.markupfx.core;
