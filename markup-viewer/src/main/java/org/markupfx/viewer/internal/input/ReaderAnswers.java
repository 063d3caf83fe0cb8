package org.markupfx.viewer.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Look;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.document.Target;
import org.markupfx.viewer.internal.layout.Page;
import org.markupfx.viewer.internal.layout.Revealer;
import org.markupfx.viewer.internal.layout.Viewport;
import org.markupfx.viewer.internal.nodes.BlockView;
import org.markupfx.viewer.internal.nodes.LeafView;

/** Answers what the screen readers of Windows and macOS ask of a read-only text area, and does what they tell one to. */
public final class ReaderAnswers {
    private final Control control;
    private final Document document;
    private final Page page;
    private final Viewport viewport;
    private final Revealer revealer;
    private final Targets targets;

    /** Stands for the link or button that has the ring. It is a new node for each, so that each is announced. */
    private @Nullable Node item;

    public ReaderAnswers(Control control, Document document, Page page, Viewport viewport, Targets targets) {
        this.control = control;
        this.document = document;
        this.page = page;
        this.viewport = viewport;
        revealer = new Revealer(document, page, viewport);
        this.targets = targets;
        targets.focusChanged.addListener(unused -> focusChanged());
    }

    /** Null for an attribute that is not about text. Windows passes on a null that it was given as a parameter. */
    public @Nullable Object query(AccessibleAttribute attribute, @Nullable Object... parameters) {
        Object first = parameters.length > 0 ? parameters[0] : null;
        return switch (attribute) {
            case TEXT -> document.text();
            case EDITABLE -> false;
            case SELECTION_START -> document.selection().from();
            case SELECTION_END -> document.selection().to();
            case CARET_OFFSET -> document.caret();
            case FONT ->
                BlockView.of(document.root().leafAt(document.caret())) instanceof LeafView view
                        ? view.font()
                        : Font.getDefault();
            case FOCUS_ITEM -> item;
            case LINE_FOR_OFFSET -> first instanceof Integer offset ? lineAt(offset) : null;
            case LINE_START -> line(first).map(Range::from).orElse(null);
            case LINE_END -> line(first).map(Range::to).orElse(null);
            case OFFSET_AT_POINT -> first instanceof Point2D point ? positionAt(point) : null;
            // The last offset is that of the last character, and not the one after it.
            case BOUNDS_FOR_RANGE ->
                first instanceof Integer start && parameters[1] instanceof Integer last
                        ? boundsOf(new Range(start, last + 1))
                        : null;
            default -> null;
        };
    }

    public void execute(AccessibleAction action, @Nullable Object... parameters) {
        // By name, as JavaFX 21 lacks the second.
        if (action.name().equals("SET_TEXT_SELECTION")
                && parameters[0] instanceof Integer anchor
                && parameters[1] instanceof Integer caret) {
            targets.focus(null);
            document.select(anchor, caret);
            document.uncover(document.caret());
            revealer.reveal(document.caret(), false);
        } else if (action.name().equals("SHOW_TEXT_RANGE") && parameters[0] instanceof Integer start) {
            revealer.reveal(Math.max(0, Math.min(document.length(), start)), false);
        }
    }

    /** Where each line starts. Text that is not built has no wrapped lines, and counts by its line ends. */
    private List<Integer> lineStarts() {
        viewport.refresh();
        List<Integer> starts = new ArrayList<>();
        for (Leaf leaf : document.root().leaves()) {
            int start = leaf.start();
            if (BlockView.of(leaf) instanceof LeafView view) {
                view.lines().forEach(line -> starts.add(start + line.range().from()));
            } else {
                int at = 0;
                do {
                    starts.add(start + at);
                    at = leaf.text().indexOf('\n', at) + 1;
                } while (at > 0);
            }
        }
        return starts;
    }

    private @Nullable Integer lineAt(int offset) {
        int found = Collections.binarySearch(lineStarts(), offset);
        return offset < 0 || offset > document.length() ? null : found < 0 ? -found - 2 : found;
    }

    private Optional<Range> line(@Nullable Object index) {
        List<Integer> starts = lineStarts();
        return index instanceof Integer line && line >= 0 && line < starts.size()
                ? Optional.of(new Range(
                        starts.get(line), line + 1 < starts.size() ? starts.get(line + 1) : document.length()))
                : Optional.empty();
    }

    private @Nullable Integer positionAt(Point2D onScreen) {
        viewport.refresh();
        Point2D point = page.screenToLocal(onScreen);
        return point == null ? null : page.positionAt(point);
    }

    private Bounds[] boundsOf(Range range) {
        viewport.refresh();
        return page.boundsOf(range).stream()
                .flatMap(box -> Stream.ofNullable(page.localToScreen(box)))
                .toArray(Bounds[]::new);
    }

    private void focusChanged() {
        page.extraNodes().remove(item);
        Target target = page.focused();
        item = target == null ? null : new Item(target);
        if (item != null) {
            page.extraNodes().add(item);
        }
        control.notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
    }

    private final class Item extends Region {
        private final Target target;

        Item(Target target) {
            this.target = target;
            setManaged(false);
            setMouseTransparent(true);
            Leaf leaf = document.root().leafAt(target.position());
            setAccessibleRole(
                    switch (target.kind()) {
                        case TASK -> AccessibleRole.CHECK_BOX;
                        case DETAILS -> AccessibleRole.TITLED_PANE;
                        case COPY_CODE -> AccessibleRole.BUTTON;
                        default -> AccessibleRole.HYPERLINK;
                    });
            setAccessibleText(
                    switch (target.kind()) {
                        case TASK, DETAILS -> leaf.text();
                        case COPY_CODE -> page.context().labels().get("viewer.copy-code");
                        case NOTE_LABEL -> "[" + target.value() + "]";
                        default ->
                            leaf.text()
                                    .substring(
                                            target.range().from(),
                                            target.range().to());
                    });
            setAccessibleHelp(target.kind() == Target.Kind.LINK ? target.value() : null);
        }

        @Override
        public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return switch (attribute) {
                case FOCUSED -> control.isFocused();
                case SELECTED ->
                    target.part() instanceof Branch task
                            && task.look() instanceof Look.Item look
                            && Boolean.TRUE.equals(look.checked());
                case EXPANDED -> target.part() instanceof Branch details && details.isOpen();
                case BOUNDS ->
                    page.boundsOf(target).stream()
                            .findFirst()
                            .map(page::localToScreen)
                            .orElse(null);
                default -> super.queryAccessibleAttribute(attribute, parameters);
            };
        }

        @Override
        public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
            boolean isOpen = target.part() instanceof Branch details && details.isOpen();
            if (action == AccessibleAction.FIRE
                    || action == (isOpen ? AccessibleAction.COLLAPSE : AccessibleAction.EXPAND)) {
                targets.activate(target);
            }
        }
    }
}
