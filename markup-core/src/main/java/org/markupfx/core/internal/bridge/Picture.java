package org.markupfx.core.internal.bridge;

/**
 * Where the selected image stands.
 *
 * @param percent its share of the line; 0 for a width in pixels
 * @param caption empty for none
 */
public record Picture(Place place, double percent, String caption) {
    /** Text flows around a picture that is at the left or the right. */
    public enum Place {
        INLINE,
        LEFT,
        CENTER,
        RIGHT
    }
}
