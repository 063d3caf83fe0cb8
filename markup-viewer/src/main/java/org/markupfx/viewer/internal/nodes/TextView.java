package org.markupfx.viewer.internal.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.css.CssMetaData;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableObjectProperty;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.markupfx.core.Alignment;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.pictures.PictureNode;

/** A paragraph, a heading, or some lines of code, with the boxes and tints that are drawn behind its text. */
final class TextView extends LeafView {
    private static final CssMetaData<TextView, Number> LINE_HEIGHT = new CssProperty<>(
            "-markup-line-height", StyleConverter.getSizeConverter(), 1.55, true, view -> view.lineHeight);
    private static final List<CssMetaData<? extends Styleable, ?>> TEXT_STYLEABLES =
            CssProperty.join(STYLEABLES, LINE_HEIGHT);

    /** A selected line end is shown as this share of an em. */
    private static final double LINE_END = 0.3;

    final List<ViewContext.Token> tokens;

    private final StyleableObjectProperty<Number> lineHeight = styleable(LINE_HEIGHT, 1.55);
    private final Flow flow = new Flow(this::contentChanged);
    private final Spans spans;
    private final boolean wraps;
    private final boolean fromRight;
    private final List<Region> backdrops = new ArrayList<>();
    private final Tint matches = new Tint(this, "markup-match", 2);
    private final Tint currentMatch = new Tint(this, "markup-current-match", 1);
    private final Tint selection = new Tint(this, "markup-selection", 1);
    private final Tint selectedPictures = new Tint(this, "markup-selection", -1);

    /** The heights of its text at the last widths that were asked for. Parents often ask for two in turn. */
    private final Map<Double, Double> heights = new HashMap<>();

    private double naturalWidth = -1;
    private double ascent = -1;
    private boolean isPlacing;
    private boolean hasMoved = true;
    private List<Object> marked = List.of();

    TextView(
            Leaf leaf,
            ViewContext context,
            boolean inheritsRightToLeft,
            boolean wraps,
            List<ViewContext.Token> tokens) {
        super(leaf, context, null);
        this.wraps = wraps;
        this.tokens = tokens;
        ParagraphFormat format =
                leaf.block() instanceof Block.Paragraph paragraph ? paragraph.format() : ParagraphFormat.NONE;
        Direction direction =
                leaf.block() instanceof Block.Paragraph look ? Leaf.directionOf(look, leaf.content()) : null;
        fromRight = direction == null ? inheritsRightToLeft : direction == Direction.RTL;
        Alignment alignment = format.get(ParagraphFormat.ALIGNMENT);
        if (alignment != null || fromRight) {
            flow.setTextAlignment(
                    alignment == null || (fromRight && alignment == Alignment.JUSTIFY)
                            ? TextAlignment.RIGHT
                            : TextAlignment.valueOf(alignment.name()));
        }
        spans = new Spans(leaf, context, fromRight, tokens);
        flow.getStyleClass().add("markup-lines");
        flow.setContent(spans.nodes, spans.drawnLength());
        getChildren().add(flow);
    }

    @Override
    Node body() {
        return flow;
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return TEXT_STYLEABLES;
    }

    @Override
    void styleChanged() {
        contentChanged();
        super.styleChanged();
    }

    private void contentChanged() {
        ascent = -1;
        heights.clear();
        naturalWidth = -1;
        hasMoved = true;
    }

    /** JavaFX adds spacing to a font's own line, where CSS sets the whole. */
    private void measureFont() {
        if (ascent < 0) {
            Font main = mainFont();
            LineMetrics metrics = LineMetrics.of(main);
            ascent = metrics.ascent();
            double line = Math.round(lineHeight.get().doubleValue() * Math.max(main.getSize(), font().getSize()));
            flow.place(() -> flow.setLineSpacing(line - metrics.pitch()));
        }
    }

    /** The one that most of the text has. A flow has one spacing for all its lines. */
    private Font mainFont() {
        Map<Font, Integer> lengths = new HashMap<>();
        Font main = font();
        for (Node node : spans.nodes) {
            if (node instanceof Text text
                    && lengths.merge(text.getFont(), text.getText().length(), Integer::sum)
                            > lengths.getOrDefault(main, 0)) {
                main = text.getFont();
            }
        }
        return main;
    }

    @Override
    public boolean runsFromRight() {
        return fromRight;
    }

    @Override
    public void checkPictures() {
        spans.nodes.stream().filter(PictureNode.class::isInstance).forEach(node -> ((PictureNode) node).check());
    }

    private void giveRoom(double width) {
        for (Node node : spans.nodes) {
            if (node instanceof PictureNode picture) {
                picture.setRoom(width);
            } else if (node instanceof InlineBox box) {
                box.setMaxWidth(width);
            }
        }
    }

    @Override
    double arrangeContent(double x, double y, double width, Pass pass) {
        measureFont();
        double wrap = wraps ? width : naturalContentWidth();
        if (!heights.containsKey(wrap)) {
            if (heights.size() > 1) {
                heights.keySet().retainAll(Set.of(flow.getWidth()));
            }
            flow.place(() -> {
                giveRoom(wrap);
                // A flow goes back to its own width after it is measured, and would lay its text out once more.
                flow.resizeWidth(wrap);
                heights.put(wrap, flow.prefHeight(wrap));
            });
            hasMoved = true;
        }
        if (wrap != flow.getWidth()) {
            requestLayout();
        }
        return Math.round(heights.getOrDefault(wrap, 0.0) + flow.getLineSpacing());
    }

    @Override
    double naturalContentWidth() {
        if (naturalWidth < 0) {
            flow.place(() -> {
                giveRoom(Double.MAX_VALUE);
                // The slack keeps rounding from wrapping the last word.
                naturalWidth = Math.ceil(flow.prefWidth(-1)) + 1;
                flow.requestLayout();
            });
            hasMoved = true;
        }
        return naturalWidth;
    }

    @Override
    public double baseline() {
        return textTop() + ascent;
    }

    private double textTop() {
        return snapPositionY(snappedTopInset() + flow.getLineSpacing() / 2);
    }

    @Override
    public void requestLayout() {
        if (!isPlacing) {
            super.requestLayout();
        }
    }

    @Override
    protected void layoutChildren() {
        double wrap =
                wraps ? Math.max(1, getWidth() - snappedLeftInset() - snappedRightInset()) : naturalContentWidth();
        hasMoved |= wrap != flow.getWidth();
        isPlacing = true;
        flow.place(() -> {
            giveRoom(wrap);
            flow.resizeWidth(wrap);
            flow.relocate(snappedLeftInset(), textTop());
        });
        if (hasMoved) {
            hasMoved = false;
            marked = List.of();
            placeBackdrops();
        }
        isPlacing = false;
    }

    private void placeBackdrops() {
        getChildren().removeAll(backdrops);
        backdrops.clear();
        boolean hasTallNodes = !spans.backdrops.isEmpty()
                && !spans.opaqueIn(new Range(0, leaf.length())).isEmpty();
        for (Spans.Backdrop backdrop : spans.backdrops) {
            for (Bounds line : flow.boundsOf(backdrop.range())) {
                Bounds box = hasTallNodes ? lowerPart(line) : line;
                Region region = new Region();
                region.getStyleClass().setAll("markup-backdrop", backdrop.styleClass());
                new OwnStyle(region, context.colors()).frame(backdrop.layout()).apply();
                region.setManaged(false);
                region.setViewOrder(3);
                backdrops.add(region);
                getChildren().add(region);
                region.applyCss();
                // Its padding reaches over its neighbours, as the text cannot make room.
                Insets around = region.getPadding();
                region.resizeRelocate(
                        snapPositionX(flow.getLayoutX() + box.getMinX() - around.getLeft()),
                        snapPositionY(flow.getLayoutY() + box.getMinY() - around.getTop()),
                        snapSizeX(box.getWidth() + around.getLeft() + around.getRight()),
                        snapSizeY(box.getHeight() + around.getTop() + around.getBottom()));
            }
        }
    }

    /** Where the text is, in a line that a picture has made tall. */
    private Bounds lowerPart(Bounds line) {
        double height = Math.min(line.getHeight(), 2 * ascent);
        return new BoundingBox(line.getMinX(), line.getMaxY() - height, line.getWidth(), height);
    }

    @Override
    public void mark(Range selected, List<Range> found) {
        List<Object> wanted = List.of(selected, found);
        if (wanted.equals(marked)) {
            return;
        }
        marked = wanted;
        if (selected.isEmpty() && found.isEmpty()) {
            List.of(matches, currentMatch, selection, selectedPictures).forEach(tint -> tint.show(List.of()));
            return;
        }
        boolean isMatch = found.contains(selected);
        int length = leaf.text().length();
        List<Bounds> boxes = new ArrayList<>(boundsOf(selected.within(0, length)));
        // An empty line has nothing else to show that it is selected.
        for (int at = selected.from(); at < selected.to(); at++) {
            if ((at == length || leaf.text().charAt(at) == '\n')
                    && (at == 0 || leaf.text().charAt(at - 1) == '\n')) {
                Bounds caret = caretAt(at);
                boxes.add(withSpacing(new BoundingBox(
                        caret.getMinX(), caret.getMinY(), LINE_END * font().getSize(), caret.getHeight())));
            }
        }
        matches.show(found.stream()
                .filter(match -> !match.equals(selected))
                .flatMap(match -> boundsOf(match).stream())
                .toList());
        currentMatch.show(isMatch ? boxes : List.of());
        selection.show(isMatch ? List.of() : boxes);
        selectedPictures.show(spans.opaqueIn(selected).stream()
                .flatMap(range -> flow.boundsOf(range).stream())
                .map(flow::localToParent)
                .toList());
    }

    private Bounds withSpacing(Bounds box) {
        double spacing = flow.getLineSpacing();
        return new BoundingBox(box.getMinX(), box.getMinY() - spacing / 2, box.getWidth(), box.getHeight() + spacing);
    }

    @Override
    public List<Bounds> boundsOf(Range range) {
        return flow.boundsOf(spans.toDrawn(range)).stream()
                .map(flow::localToParent)
                .map(this::withSpacing)
                .toList();
    }

    @Override
    public Bounds caretAt(int position) {
        return flow.localToParent(flow.caretAt(spans.toDrawn(position, false)));
    }

    @Override
    public List<Line> lines() {
        return flow.lines().stream()
                .map(line -> new Line(
                        new Range(
                                spans.toShown(line.range().from()),
                                spans.toShown(line.range().to())),
                        flow.getLayoutY() + line.top(),
                        flow.getLayoutY() + line.bottom()))
                .toList();
    }

    @Override
    public int positionAt(Point2D point) {
        Point2D inFlow = flow.parentToLocal(point);
        String text = leaf.text();
        int offset = flow.offsetAt(inFlow.getX(), inFlow.getY(), drawn -> {
            int at = spans.toShown(drawn);
            return at < text.length() && Character.isWhitespace(text.charAt(at));
        });
        return leaf.start() + spans.toShown(offset);
    }
}
