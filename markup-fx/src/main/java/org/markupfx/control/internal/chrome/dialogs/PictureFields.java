package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.Picture;

/** The position and the caption in the form of a selected image. */
final class PictureFields {
    private static final List<Picture.Place> PLACES =
            List.of(Picture.Place.INLINE, Picture.Place.LEFT, Picture.Place.CENTER, Picture.Place.RIGHT);
    private static final List<String> KEYS =
            List.of("layout.in-line", "layout.float-left", "layout.center", "layout.float-right");

    private final Picture start;
    private final ToggleGroup places;
    private final TextField caption;
    private final String shownCaption;

    PictureFields(Popover popover, Picture start) {
        this.start = start;
        places = popover.addChoices("layout.position", KEYS, PLACES.indexOf(start.place()), 2);
        caption = popover.addField("image.caption", start.caption().replace('\n', ' '));
        shownCaption = caption.getText();
    }

    /** {@code size} has the width, unless the host leaves its fields out. A caption that was left alone keeps its formats. */
    Picture picture(@Nullable ImageSizeFields size) {
        return new Picture(
                PLACES.get(places.getToggles().indexOf(places.getSelectedToggle())),
                size == null ? start.percent() : size.percent(),
                caption.getText().equals(shownCaption)
                        ? start.caption()
                        : caption.getText().strip());
    }
}
