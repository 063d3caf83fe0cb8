package org.markupfx.core.internal.bridge;

import org.jspecify.annotations.Nullable;

/** What is pasted or dropped, cleaned. Depths of -1 mean that it comes from another program. */
public record PasteContent(@Nullable String html, String text, int openStart, int openEnd) {}
