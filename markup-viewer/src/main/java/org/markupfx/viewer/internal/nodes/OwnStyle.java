package org.markupfx.viewer.internal.nodes;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.DrawnColors;
import org.markupfx.core.internal.css.FillTone;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Turns a document's own colours, fonts and layout into a node's JavaFX style. The cleaner has checked every value. */
final class OwnStyle {
    private final Node node;
    private final DrawnColors colors;
    private final StringBuilder css = new StringBuilder();

    OwnStyle(Node node, DrawnColors colors) {
        this.node = node;
        this.colors = colors;
    }

    void apply() {
        if (!css.isEmpty()) {
            node.setStyle(css.toString());
        }
    }

    OwnStyle add(String property, @Nullable String value) {
        if (value != null) {
            css.append(property).append(": ").append(value).append("; ");
        }
        return this;
    }

    OwnStyle font(@Nullable FontFamily family, @Nullable FontSize size) {
        return family(family == null ? null : FontChoice.familyFor(family))
                .add("-fx-font-size", size == null ? null : pixels(Math.max(1, size.pixels())));
    }

    OwnStyle family(@Nullable String name) {
        return add("-fx-font-family", name == null ? null : '"' + name.replace("\"", "") + '"');
    }

    OwnStyle textColor(String property, @Nullable CssColor color) {
        return add(property, color == null ? null : colors.text(color));
    }

    OwnStyle background(@Nullable CssColor fill) {
        return add("-fx-background-color", fill == null ? null : colors.fill(fill));
    }

    /** Text with no colour of its own is white or black on a fill, whichever reads better. The dark theme darkens the fill instead. */
    OwnStyle inkFor(@Nullable CssColor fill) {
        FillTone tone = colors.isDark() ? null : FillTone.of(fill);
        if (tone != null) {
            node.getStyleClass().add("markup-on-" + tone);
        }
        return this;
    }

    /** The background, border and corners. */
    OwnStyle frame(Layout layout) {
        background(layout.background()).add("-fx-background-radius", lengths(layout, LayoutProperty.BORDER_RADIUS));
        if (!layout.hasBorder()) {
            return this;
        }
        List<org.markupfx.core.internal.css.Border> sides = LayoutProperty.BORDER_SIDES.stream()
                .map(side -> org.markupfx.core.internal.css.Border.parse(
                        layout.get(layout.has(side) ? side : LayoutProperty.BORDER)))
                .toList();
        return add("-fx-border-radius", lengths(layout, LayoutProperty.BORDER_RADIUS))
                .add(
                        "-fx-border-width",
                        sides.stream()
                                .map(side ->
                                        pixels(side.isVisible() ? side.width().toPixels() : 0))
                                .collect(joining(" ")))
                .add(
                        "-fx-border-color",
                        sides.stream().map(side -> lineColor(side.color())).collect(joining(" ")))
                .add(
                        "-fx-border-style",
                        sides.stream()
                                .map(side -> side.style())
                                .filter(Set.of("dashed", "dotted")::contains)
                                .findFirst()
                                .orElse("solid"));
    }

    private String lineColor(@Nullable CssColor color) {
        return color == null ? "-markup-color" : requireNonNullElse(colors.line(color), "-markup-border-color");
    }

    /** All of a block's layout but its size and margins, which {@link BlockView} places it by. */
    OwnStyle box(Layout layout) {
        if (layout.isEmpty()) {
            return this;
        }
        return frame(layout)
                .inkFor(layout.background())
                .add("-fx-padding", lengths(layout, LayoutProperty.PADDING))
                .textColor(
                        "-markup-color",
                        layout.has(LayoutProperty.COLOR) ? new CssColor(layout.get(LayoutProperty.COLOR)) : null)
                .font(
                        layout.has(LayoutProperty.FONT_FAMILY)
                                ? FontFamily.parse(layout.get(LayoutProperty.FONT_FAMILY))
                                : null,
                        layout.has(LayoutProperty.FONT_SIZE)
                                ? new FontSize(layout.get(LayoutProperty.FONT_SIZE))
                                : null)
                .add(
                        "-markup-line-height",
                        layout.get(LayoutProperty.LINE_HEIGHT).matches("[\\d.]+")
                                ? layout.get(LayoutProperty.LINE_HEIGHT)
                                : null);
    }

    /** JavaFX takes one length or four. */
    private static @Nullable String lengths(Layout layout, LayoutProperty property) {
        if (!layout.has(property)) {
            return null;
        }
        String[] given = layout.get(property).split(" ");
        return IntStream.range(0, 4)
                .mapToObj(
                        side -> Length.parse(given[side < given.length ? side : side == 3 && given.length > 1 ? 1 : 0]))
                .map(length -> pixels(length == null ? 0 : length.toPixels()))
                .collect(joining(" "));
    }

    private static String pixels(double amount) {
        return Length.pixels(amount).css();
    }
}
