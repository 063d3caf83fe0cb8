package org.markupfx.viewer.internal.nodes;

import java.util.List;
import java.util.function.Consumer;
import javafx.css.CssMetaData;
import javafx.css.FontCssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableObjectProperty;
import javafx.css.StyleableProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Look;
import org.markupfx.viewer.internal.document.Part;
import org.markupfx.viewer.internal.document.Target;

/**
 * The nodes of one part. Its parent sizes and places it with {@link #arrange}, and not in JavaFX's layout pass, because a
 * document's height is asked for before that.
 */
public abstract class BlockView extends Region {
    private static final CssMetaData<BlockView, Insets> MARGIN = new CssProperty<>(
            "-markup-margin", StyleConverter.getInsetsConverter(), Insets.EMPTY, false, view -> view.margin);
    private static final CssMetaData<BlockView, Font> FONT = new FontCssMetaData<>("-fx-font", Font.getDefault()) {
        @Override
        public boolean isSettable(BlockView view) {
            return true;
        }

        @Override
        public StyleableProperty<Font> getStyleableProperty(BlockView view) {
            return view.font;
        }
    };
    static final List<CssMetaData<? extends Styleable, ?>> STYLEABLES =
            CssProperty.join(Region.getClassCssMetaData(), MARGIN, FONT);

    /** In ems, what indentation leaves for the text. */
    private static final double NARROWEST = 6;

    private static final int DEEP = 4;

    final ViewContext context;

    /** Whether paragraphs that have no direction of their own run from the right. */
    final boolean isRightToLeft;

    private final Part part;
    private final StyleableObjectProperty<Insets> margin = styleable(MARGIN, Insets.EMPTY);
    private final StyleableObjectProperty<Font> font = styleable(FONT, Font.getDefault());
    private Layout layout = Layout.NONE;
    private double passedOnSize;

    BlockView(Part part, ViewContext context, boolean isRightToLeft) {
        this.part = part;
        this.context = context;
        this.isRightToLeft = isRightToLeft;
        setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
    }

    /** Null while the part has none. */
    public static @Nullable BlockView of(Part part) {
        return Slot.of(part).view;
    }

    final <V> StyleableObjectProperty<V> styleable(CssMetaData<? extends Styleable, V> css, V initial) {
        return new SimpleStyleableObjectProperty<>(css, this, css.getProperty(), initial) {
            @Override
            protected void invalidated() {
                get();
                styleChanged();
            }
        };
    }

    void styleChanged() {
        requestLayout();
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLEABLES;
    }

    public final Part part() {
        return part;
    }

    public final Font font() {
        return font.get();
    }

    /** The node that holds what inherits its font. */
    abstract Node body();

    /** Each node that inherits a size in ems works it out again, and gets another. So the body is given the size in pixels. */
    final void passOnFontSize() {
        double size = font().getSize();
        if (size != passedOnSize) {
            passedOnSize = size;
            Node around = getParent();
            while (around != null && !(around instanceof BlockView)) {
                around = around.getParent();
            }
            boolean isInherited =
                    around instanceof BlockView outer && outer.font().getSize() == size;
            body().setStyle(
                            isInherited
                                    ? ""
                                    : "-fx-font-size: " + Length.pixels(size).css());
            body().applyCss();
        }
    }

    final void setOwnLayout(Layout own) {
        layout = own;
        new OwnStyle(this, context.colors()).box(own).apply();
    }

    final double marginTop() {
        return Math.round(own(LayoutProperty.MARGIN_TOP, 0, margin.get().getTop()));
    }

    double marginBottom() {
        return Math.round(own(LayoutProperty.MARGIN_BOTTOM, 0, margin.get().getBottom()));
    }

    private double own(LayoutProperty property, double room, double otherwise) {
        Length length = layout.length(property);
        return length == null ? otherwise : length.isPercent() ? room * length.amount() / 100 : length.toPixels();
    }

    /** Sizes it and moves it to its place in so much room. A float stands at its side, with no text around it. */
    public final double arrange(double x, double y, double room, Pass pass) {
        passOnFontSize();
        double least = NARROWEST * font().getSize();
        double left = Math.min(
                own(LayoutProperty.MARGIN_LEFT, room, margin.get().getLeft()),
                Math.max(margin.get().getLeft(), room - least));
        double free = Math.max(
                1,
                room
                        - left
                        - own(LayoutProperty.MARGIN_RIGHT, room, margin.get().getRight()));
        double width = Math.min(
                free, Math.min(own(LayoutProperty.WIDTH, room, free), own(LayoutProperty.MAX_WIDTH, room, free)));
        boolean isPushed = layout.get(LayoutProperty.MARGIN_LEFT).equals("auto")
                || layout.get(LayoutProperty.FLOAT).equals("right");
        double share = !isPushed ? 0 : layout.get(LayoutProperty.MARGIN_RIGHT).equals("auto") ? 0.5 : 1;
        double kept = isDeep() ? Math.max(0, Math.min(1, width / least / 2 - 0.5)) : 1;
        double indent = snapPositionX(kept * snappedLeftInset());
        double inner = Math.max(1, snapSizeX(width) - indent - snapPositionX(kept * snappedRightInset()));
        double content = arrangeContent(indent, snappedTopInset(), inner, pass.below(y));
        double stated = Math.max(own(LayoutProperty.HEIGHT, 0, 0), own(LayoutProperty.MIN_HEIGHT, 0, 0));
        double height = snapSizeY(Math.max(stated, snappedTopInset() + content + snappedBottomInset()));
        resizeRelocate(snapPositionX(x + left + share * (free - width)), snapPositionY(y), snapSizeX(width), height);
        return height;
    }

    /** Such a list or quote is indented less as the room runs out, so that its text stays in view. */
    private boolean isDeep() {
        int depth = 0;
        for (Part each = part; each != null && depth <= DEEP; each = each.parent()) {
            depth++;
        }
        return depth > DEEP
                && part instanceof Branch branch
                && (branch.look() instanceof Look.ItemList || branch.look() instanceof Look.Container);
    }

    /** Gives the content's height. */
    abstract double arrangeContent(double x, double y, double width, Pass pass);

    /** At which no line would wrap. */
    public final double naturalWidth() {
        return snappedLeftInset()
                + naturalContentWidth()
                + snappedRightInset()
                + margin.get().getLeft()
                + margin.get().getRight();
    }

    abstract double naturalContentWidth();

    /** Of its first line. */
    public abstract double baseline();

    @Override
    protected void layoutChildren() {}

    /** The position nearest to a point, which like all here is in this view's coordinates. */
    public abstract int positionAt(Point2D point);

    public abstract @Nullable Target targetAt(Point2D point);

    /** Where one of its own part's targets is drawn. */
    public abstract List<Bounds> boundsOf(Target target);

    /** Those that are built, in reading order. */
    public abstract void forEachLeaf(Consumer<LeafView> visit);

    /** Forgets the views in it, once it is out of the scene. */
    public void discard() {
        Slot slot = Slot.of(part);
        slot.view = slot.view == this ? null : slot.view;
    }
}
