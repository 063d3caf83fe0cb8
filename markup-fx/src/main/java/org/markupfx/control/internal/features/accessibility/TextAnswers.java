package org.markupfx.control.internal.features.accessibility;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.web.WebView;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.ReaderCalls;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.internal.bridge.Reading;

/** Answers what the bridges of Windows and macOS ask of a TextArea, and does what they tell one to. */
final class TextAnswers {

    private final ReaderCalls page;
    private final ReaderText text;
    private final HostSettings settings;
    private final Supplier<WebView> webView;

    TextAnswers(Engine engine, ReaderText text, HostSettings settings, Supplier<WebView> webView) {

        this.text = text;
        this.settings = settings;
        this.webView = webView;
        page = engine.now();
    }

    /** Null for an attribute that is not about text. Windows passes on a null that it was given as a parameter. */
    @Nullable
    Object query(AccessibleAttribute attribute, @Nullable Object... parameters) {
        Object first = parameters.length > 0 ? parameters[0] : null;
        return switch (attribute) {
            case TEXT -> text.get();
            case EDITABLE -> settings.editable.get();
            case SELECTION_START -> start(selection());
            case SELECTION_END -> end(selection());
            case CARET_OFFSET -> selection().head();
            case FONT -> font();
            case LINE_FOR_OFFSET -> first instanceof Integer offset ? page.readerLineAt(offset) : null;
            case LINE_START -> line(first).map(Reading.Line::start).orElse(null);
            case LINE_END -> line(first).map(Reading.Line::end).orElse(null);
            case OFFSET_AT_POINT -> first instanceof Point2D point ? offsetAt(point) : null;
            // The last offset is that of the last character, and not the one after it.
            case BOUNDS_FOR_RANGE ->
                first instanceof Integer start && parameters[1] instanceof Integer last
                        ? bounds(start, last + 1)
                        : null;
            default -> null;
        };
    }

    /** Says whether the action is one about text. */
    boolean execute(AccessibleAction action, @Nullable Object... parameters) {
        // By name, as JavaFX 21 lacks the last.
        switch (action.name()) {
            case "SET_TEXT" -> {
                if (parameters[0] instanceof String wanted) {
                    page.readerSetText(wanted.replaceAll("\r\n?", "\n"));
                }
            }
            case "SET_TEXT_SELECTION" -> {
                if (parameters[0] instanceof Integer anchor && parameters[1] instanceof Integer head) {
                    page.readerSelect(anchor, head);
                }
            }
            case "SHOW_TEXT_RANGE" -> {
                if (parameters[0] instanceof Integer start) {
                    page.readerReveal(start);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    Reading.Selected selection() {
        return Optional.ofNullable(page.readerSelection()).orElse(new Reading.Selected(0, 0));
    }

    private static int start(Reading.Selected selected) {
        return Math.min(selected.anchor(), selected.head());
    }

    private static int end(Reading.Selected selected) {
        return Math.max(selected.anchor(), selected.head());
    }

    private Optional<Reading.Line> line(@Nullable Object index) {
        return Optional.ofNullable(index instanceof Integer number ? page.readerLine(number) : null);
    }

    private Font font() {
        Reading.CaretFont font = page.readerFont();
        return font == null
                ? Font.getDefault()
                : Font.font(
                        font.family(),
                        font.bold() ? FontWeight.BOLD : FontWeight.NORMAL,
                        font.italic() ? FontPosture.ITALIC : FontPosture.REGULAR,
                        font.size());
    }

    private @Nullable Integer offsetAt(Point2D onScreen) {
        Point2D at = webView.get().screenToLocal(onScreen);
        double zoom = webView.get().getZoom();
        return at == null ? null : page.readerOffsetAt(at.getX() / zoom, at.getY() / zoom);
    }

    private Bounds[] bounds(int start, int end) {
        double zoom = webView.get().getZoom();
        List<CaretBounds> boxes =
                Optional.ofNullable(page.readerBounds(start, end)).orElse(List.of());
        return boxes.stream()
                .map(box -> new BoundingBox(box.x() * zoom, box.y() * zoom, box.width() * zoom, box.height() * zoom))
                .flatMap(box -> Stream.ofNullable(webView.get().localToScreen(box)))
                .toArray(Bounds[]::new);
    }
}
