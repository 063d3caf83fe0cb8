package org.markupfx.viewer.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.model.Block;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Part;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.document.Search;
import org.markupfx.viewer.internal.document.Target;
import org.markupfx.viewer.internal.nodes.BlockView;
import org.markupfx.viewer.internal.nodes.LeafView;
import org.markupfx.viewer.internal.nodes.ViewContext;
import org.markupfx.viewer.internal.nodes.Views;
import org.markupfx.viewer.internal.nodes.WideView;

/** Holds the document's views, and draws the selection, the matches, the caret and the focus ring. Points are in its coordinates. */
public final class Page extends Region {
    private static final PseudoClass SYSTEM_FONT = PseudoClass.getPseudoClass("system-font");

    private final Document document;
    private final Search search;
    private final Region caret = overlay("markup-caret");
    private final List<Region> rings = new ArrayList<>();
    private Runnable onChange = () -> {};
    private ViewContext context;
    private boolean isRightToLeft;
    private boolean isOutdated;
    private boolean isBusy;
    private @Nullable BlockView root;
    private double offset;
    private boolean areKeysInUse;
    private @Nullable Target focused;

    public Page(Document document, Search search, ViewContext context) {
        this.document = document;
        this.search = search;
        this.context = context;
        getStyleClass().add("markup-page");
        // Its views change in most layouts, and the viewer's parent need not hear of that.
        setManaged(false);
        setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        getChildren().add(caret);
    }

    private static Region overlay(String styleClass) {
        Region region = new Region();
        region.getStyleClass().add(styleClass);
        region.setManaged(false);
        region.setMouseTransparent(true);
        return region;
    }

    /** It is run when a view has changed by itself, as when a picture has come or a font is set. */
    void setOnChange(Runnable work) {
        onChange = work;
    }

    @Override
    public void requestLayout() {
        super.requestLayout();
        // The superclass calls this before the fields are set.
        if (onChange != null && !isBusy) {
            onChange.run();
        }
    }

    /** For the viewer's own work on the views, which is no such change. */
    double whileBusy(DoubleSupplier work) {
        boolean wasBusy = isBusy;
        isBusy = true;
        try {
            return work.getAsDouble();
        } finally {
            isBusy = wasBusy;
        }
    }

    void runBusy(Runnable work) {
        whileBusy(() -> {
            work.run();
            return 0;
        });
    }

    boolean isBusy() {
        return isBusy;
    }

    @Override
    protected void layoutChildren() {}

    public ViewContext context() {
        return context;
    }

    /** All views are made anew. */
    public void setContext(ViewContext other, boolean fromRight) {
        context = other;
        isRightToLeft = fromRight;
        isOutdated = true;
        requestLayout();
    }

    /** The view of the whole document, which is empty until it is arranged. */
    BlockView root() {
        if (root != null && !isOutdated) {
            return root;
        }
        discard();
        isOutdated = false;
        root = Views.of(document.root(), context, isRightToLeft);
        root.setTranslateY(offset);
        getChildren().add(0, root);
        root.applyCss();
        pseudoClassStateChanged(SYSTEM_FONT, root.font().getFamily().equals("System"));
        return root;
    }

    public void discard() {
        if (root != null) {
            getChildren().remove(root);
            root.discard();
            root = null;
        }
    }

    double em() {
        return root().font().getSize();
    }

    /** Where the top of the document is. */
    void setOffset(double y) {
        offset = snapPositionY(y);
        root().setTranslateY(offset);
    }

    /** Those that are built, in reading order. */
    public List<LeafView> leaves() {
        List<LeafView> leaves = new ArrayList<>();
        if (root != null) {
            root.forEachLeaf(leaves::add);
        }
        return leaves;
    }

    /** The sideways scroll bar of tall code or a tall table stays above this height, where it can be reached. */
    void keepBarsAbove(double y) {
        for (LeafView leaf : leaves()) {
            for (Part part = leaf.part(); part != null; part = part.parent()) {
                if (BlockView.of(part) instanceof WideView wide) {
                    wide.keepBarAbove(y - offset - topOf(wide));
                }
            }
        }
    }

    /** From the top of the document. */
    double topOf(BlockView view) {
        double y = 0;
        for (Node node = view; node != root && node != null; node = node.getParent()) {
            y += node.getLayoutY();
        }
        return y;
    }

    public Bounds toPage(BlockView view, Bounds box) {
        Bounds mapped = box;
        for (Node node = view; node != this && node != null; node = node.getParent()) {
            mapped = node.localToParent(mapped);
        }
        return mapped;
    }

    /** Above the document it is the start, and below it the end. */
    public int positionAt(Point2D point) {
        BlockView view = root();
        Point2D local = view.parentToLocal(point);
        return local.getY() < 0 ? 0 : local.getY() > view.getHeight() ? document.length() : view.positionAt(local);
    }

    public @Nullable Target targetAt(Point2D point) {
        return root().targetAt(root().parentToLocal(point));
    }

    /** Null where no view is built. */
    public @Nullable Bounds caretAt(int position) {
        Leaf leaf = document.root().leafAt(position);
        return BlockView.of(leaf) instanceof LeafView view ? toPage(view, view.caretAt(position - leaf.start())) : null;
    }

    /** Of the part that is built. */
    public List<Bounds> boundsOf(Range range) {
        List<Bounds> boxes = new ArrayList<>();
        for (LeafView view : leaves()) {
            Range own = range.within(view.part().start(), view.part().length());
            (own.isEmpty() ? List.<Bounds>of() : view.boundsOf(own)).forEach(box -> boxes.add(toPage(view, box)));
        }
        return boxes;
    }

    public List<Bounds> boundsOf(Target target) {
        BlockView view = BlockView.of(target.part());
        return view == null
                ? List.of()
                : view.boundsOf(target).stream().map(box -> toPage(view, box)).toList();
    }

    public @Nullable Target focused() {
        return focused;
    }

    /** The ring takes the place of the caret. */
    public void setFocused(@Nullable Target target) {
        focused = target;
    }

    /** The caret and the ring are drawn only for someone who uses the keyboard. */
    public void setKeysInUse(boolean value) {
        areKeysInUse = value;
    }

    /** For what is only there for a screen reader. */
    public ObservableList<Node> extraNodes() {
        return getChildren();
    }

    /** A document with a background of its own has it behind the viewer's padding too. */
    private void paintBackground() {
        CssColor own = document.blocks().size() == 1
                        && document.blocks().get(0) instanceof Block.Group group
                        && group.kind() == Block.Group.Kind.PAGE
                ? group.layout().background()
                : null;
        String fill = own == null ? null : context.colors().fill(own);
        setBackground(fill == null ? null : Background.fill(Color.web(fill)));
    }

    /** The views must be those of the present document, and laid out. */
    void paint() {
        paintBackground();
        Range selection = document.selection();
        for (LeafView view : leaves()) {
            Leaf leaf = (Leaf) view.part();
            view.mark(selection.within(leaf.start(), leaf.length()), leaf.matches(search.query()));
        }
        Bounds at = areKeysInUse && focused == null && selection.isEmpty() ? caretAt(document.caret()) : null;
        // Code can be scrolled sideways past it.
        caret.setVisible(at != null && at.getMinX() >= 0 && at.getMinX() <= getWidth());
        if (at != null) {
            caret.resizeRelocate(snapPositionX(at.getMinX()), snapPositionY(at.getMinY()), 1, at.getHeight());
        }
        List<Bounds> boxes = focused == null || !areKeysInUse ? List.of() : boundsOf(focused);
        while (rings.size() < boxes.size()) {
            Region ring = overlay("markup-focus-ring");
            rings.add(ring);
            getChildren().add(ring);
            ring.applyCss();
        }
        for (int i = 0; i < rings.size(); i++) {
            rings.get(i).setVisible(i < boxes.size());
            if (i < boxes.size()) {
                Bounds box = boxes.get(i);
                rings.get(i)
                        .resizeRelocate(
                                snapPositionX(box.getMinX()),
                                snapPositionY(box.getMinY()),
                                snapSizeX(box.getWidth()),
                                snapSizeY(box.getHeight()));
            }
        }
    }
}
