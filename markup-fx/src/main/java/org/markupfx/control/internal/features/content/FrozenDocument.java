package org.markupfx.control.internal.features.content;

import java.util.function.Supplier;
import org.markupfx.core.internal.html.FormatRules;

/** A document as it was at one moment. Its suppliers do their work at each call, on any thread. */
public record FrozenDocument(Supplier<String> html, Supplier<String> markdown, FormatRules format) {}
