package org.markupfx.core.internal.bridge;

import org.jspecify.annotations.Nullable;

/**
 * All that the form for a selected image sets.
 *
 * @param size null to leave it, and with 0 for a side that follows from the picture
 * @param shownWidth the pixels that a figure around it should have; 0 if they are not known
 */
public record PictureChange(
        String src, @Nullable String alt, @Nullable ImageSize size, int shownWidth, Picture picture) {}
