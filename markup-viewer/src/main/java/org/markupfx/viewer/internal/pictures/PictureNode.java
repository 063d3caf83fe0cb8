package org.markupfx.viewer.internal.pictures;

import java.util.function.LongSupplier;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.VPos;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.images.RasterInfo;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.LayoutProperty;

/** A picture in a line of text. It is a grey box while it loads, and its description if it cannot be shown. */
public final class PictureNode extends Region {
    private static final PseudoClass WAITING = PseudoClass.getPseudoClass("waiting");
    private static final PseudoClass MISSING = PseudoClass.getPseudoClass("missing");
    private static final double UNKNOWN_SIZE = 16;

    private final Inline.Image model;
    private final @Nullable String url;
    private final LongSupplier documentSetAt;
    private final ImageView view = new ImageView();
    private final Text description;
    private final Runnable refresh = this::refresh;
    private @Nullable Picture picture;
    private double room = Double.MAX_VALUE;

    /** {@code documentSetAt} gives a {@link System#nanoTime}. */
    public PictureNode(Inline.Image model, PictureSources sources, Text description, LongSupplier documentSetAt) {
        this.model = model;
        this.description = description;
        this.documentSetAt = documentSetAt;
        url = sources.urlOf(model.src()).orElse(null);
        getStyleClass().add("markup-image");
        // A flow would squeeze it to fit below the baseline of a taller neighbour.
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        view.setManaged(false);
        description.setTextOrigin(VPos.TOP);
        getChildren().addAll(view, description);
        sceneProperty().addListener((unused, old, now) -> moveTo(old, now));
        refresh();
    }

    private void moveTo(@Nullable Scene old, @Nullable Scene now) {
        if (old != null && picture != null) {
            PictureCache.of(old).release(picture, refresh);
        }
        picture = now == null || url == null ? null : PictureCache.of(now).use(url, refresh);
        if (picture != null) {
            check();
            refresh();
        }
    }

    /** Has the picture read again if the document is newer than it. */
    public void check() {
        if (picture != null) {
            picture.check(documentSetAt.getAsLong());
        }
    }

    private boolean isMissing() {
        return url == null || (picture != null && picture.isMissing());
    }

    private void refresh() {
        view.setImage(picture == null ? null : picture.image());
        description.setVisible(isMissing());
        pseudoClassStateChanged(MISSING, isMissing());
        pseudoClassStateChanged(WAITING, !isMissing() && view.getImage() == null);
        requestLayout();
    }

    /** It is no wider than this, and keeps its shape. */
    public void setRoom(double width) {
        if (width != room) {
            room = width;
            requestLayout();
        }
    }

    private Dimension2D size() {
        RasterInfo info = picture == null ? null : picture.info();
        Integer statedWidth = model.width();
        Integer statedHeight = model.height();
        double shape = statedWidth != null && statedHeight != null && statedWidth > 0 && statedHeight > 0
                ? (double) statedWidth / statedHeight
                : info == null ? 1 : (double) info.width() / info.height();
        double width = statedWidth != null
                ? statedWidth
                : statedHeight != null ? statedHeight * shape : info == null ? UNKNOWN_SIZE : info.width();
        Length share = model.layout().length(LayoutProperty.WIDTH);
        if (share != null && room < Double.MAX_VALUE) {
            width = share.isPercent() ? room * share.amount() / 100 : share.toPixels();
        }
        width = Math.max(1, Math.floor(Math.min(width, room)));
        return new Dimension2D(width, info == null && statedHeight == null ? UNKNOWN_SIZE : Math.max(1, width / shape));
    }

    /** Wraps the description if it has no room. */
    private Bounds descriptionBounds() {
        double most = Math.max(1, Math.floor(room - snappedLeftInset() - snappedRightInset()));
        Text probe = new Text(description.getText());
        probe.setFont(description.getFont());
        description.setWrappingWidth(probe.getLayoutBounds().getWidth() > most ? most : 0);
        return description.getLayoutBounds();
    }

    @Override
    protected double computePrefWidth(double height) {
        return isMissing()
                ? snappedLeftInset() + descriptionBounds().getWidth() + snappedRightInset()
                : size().getWidth();
    }

    @Override
    protected double computePrefHeight(double width) {
        return isMissing()
                ? snappedTopInset() + descriptionBounds().getHeight() + snappedBottomInset()
                : size().getHeight();
    }

    @Override
    public double getBaselineOffset() {
        return isMissing() ? snappedTopInset() + description.getBaselineOffset() : snapSizeY(prefHeight(-1));
    }

    @Override
    protected void layoutChildren() {
        description.relocate(snappedLeftInset(), snappedTopInset());
        view.setFitWidth(getWidth());
        view.setFitHeight(getHeight());
        if (picture != null) {
            Window window = getScene().getWindow();
            picture.want((int) Math.ceil(getWidth() * (window == null ? 1 : window.getRenderScaleX())));
        }
    }
}
