package org.markupfx.control.internal.chrome.dialogs;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.ImageSize;
import org.markupfx.core.internal.css.Length;

/** The width and height of an image's form. While the proportions are kept, each follows the other. */
final class ImageSizeFields {
    private static final Pattern PIXELS = Pattern.compile("(?i)0*([1-9]\\d{0,3}) *(?:px)?");

    private final TextField width;
    private final TextField height;
    private final CheckBox keepsShape;
    private final boolean takesShare;
    private boolean isEdited;
    private boolean isFollowing;

    /** {@code percent} is the width as a share of the line: 0 for none, and null where it cannot have one. */
    ImageSizeFields(Popover popover, ImageSize start, @Nullable Double percent) {
        takesShare = percent != null;
        boolean isShare = percent != null && percent > 0;
        HBox row = new HBox(9);
        row.getStyleClass().add("image-size");
        width = popover.addField(
                row,
                takesShare ? "image.width-or-share" : "image.width",
                percent != null && isShare ? Length.of(percent, "%").css() : textOf(start.width()));
        height = popover.addField(row, "image.height", isShare ? "" : textOf(start.height()));
        keepsShape = new CheckBox(popover.label("image.keep-shape"));
        keepsShape.getStyleClass().add("image-keep-shape");
        keepsShape.setSelected(true);
        row.getChildren().add(keepsShape);
        popover.add(row);
        follow(width, start.width(), height, start.height());
        follow(height, start.height(), width, start.width());
    }

    private void follow(TextField leader, int leaderStart, TextField other, int otherStart) {
        leader.textProperty().addListener((unused, old, text) -> {
            isEdited = true;
            if (keepsShape.isSelected() && !isFollowing) {
                int pixels = Objects.requireNonNullElse(pixelsIn(leader), 0);
                boolean isKnown = pixels > 0 && leaderStart > 0 && otherStart > 0;
                isFollowing = true;
                other.setText(
                        isKnown ? textOf(Math.max(1, Math.round((double) pixels * otherStart / leaderStart))) : "");
                isFollowing = false;
            }
        });
    }

    private static String textOf(long pixels) {
        return pixels > 0 ? Long.toString(pixels) : "";
    }

    private static @Nullable Integer pixelsIn(TextField field) {
        Matcher number = PIXELS.matcher(
                Normalizer.normalize(field.getText(), Normalizer.Form.NFKC).strip());
        return number.matches() ? Integer.valueOf(number.group(1)) : null;
    }

    /** Fields that were left alone must not write the size that they showed into the document. */
    boolean isEdited() {
        return isEdited;
    }

    boolean isValid() {
        return !isEdited || ((isValid(width) || percent() > 0) && isValid(height));
    }

    /** 0 unless the width is a share of the line. */
    double percent() {
        Length share = takesShare ? Length.parse(LayoutFields.asNumber(width.getText())) : null;
        return share != null && share.isPercent() && share.amount() >= 1 && share.amount() <= 100 ? share.amount() : 0;
    }

    private static boolean isValid(TextField field) {
        return field.getText().isBlank() || pixelsIn(field) != null;
    }

    @Nullable
    Integer width() {
        return pixelsIn(width);
    }

    /** The proportions that are kept for another picture are its own. */
    @Nullable
    Integer height(boolean isSamePicture) {
        return isSamePicture || !keepsShape.isSelected() || width() == null ? pixelsIn(height) : null;
    }
}
