package org.markupfx.control.internal.chrome.dialogs;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.features.accessibility.NameLabel;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.core.internal.css.CssColor;

/**
 * Any colour: a square of shades, a strip of hues, and a field for its code. JavaFX's ColorPicker cannot serve, because its
 * dialog closes the popover that it is opened from.
 */
final class ColorMixer extends VBox {
    private static final double WIDTH = 208;
    private static final double SHADES_HEIGHT = 130;
    private static final double HUES_HEIGHT = 14;
    private static final double STEP = 0.01;
    private static final double LARGE_STEP = 0.1;

    private final Circle shadeMark = mark();
    private final Circle hueMark = mark();
    private final Pane shades = pane("shades", SHADES_HEIGHT, shadeMark);
    private final Rectangle sample = new Rectangle(26, 26);
    private final TextField code = new TextField();
    // Kept apart, because a grey has lost its hue, and black its saturation too.
    private double hue;
    private double saturation;
    private double brightness;

    ColorMixer(Color start, UnaryOperator<String> label) {
        super(9);
        getStyleClass().add("color-mixer");
        setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        Pane hues = pane("hues", HUES_HEIGHT, hueMark);
        hues.setBackground(Background.fill(gradient(
                1,
                0,
                IntStream.rangeClosed(0, 6)
                        .mapToObj(step -> Color.hsb(step * 60, 1, 1))
                        .toArray(Color[]::new))));
        onDrag(shades, (x, y) -> {
            saturation = x;
            brightness = 1 - y;
        });
        onDrag(hues, (x, y) -> hue = 360 * x);
        onArrows(shades, (x, y) -> {
            saturation = within(saturation + x);
            brightness = within(brightness - y);
        });
        onArrows(hues, (x, y) -> hue = 360 * within(hue / 360 + x - y));
        code.getStyleClass().add("color-code");

        shades.setAccessibleText(label.apply("color.shade"));
        hues.setAccessibleText(label.apply("color.hue"));
        code.textProperty().addListener((unused, old, text) -> {
            Color typed = parse(text);
            if (typed != null && !text.equals(TextStyles.css(mixed()))) {
                hue = typed.getHue();
                saturation = typed.getSaturation();
                brightness = typed.getBrightness();
            }
            draw();
        });
        code.setText(TextStyles.css(start));
        HBox row = new HBox(8, sample, code);
        row.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(code, Priority.ALWAYS);
        getChildren().addAll(shades, hues, row, NameLabel.of(code, () -> label.apply("color.code")));
    }

    Node field() {
        return code;
    }

    /** @throws IllegalArgumentException if the field has no colour */
    Color color() {
        Color typed = parse(code.getText());
        if (typed == null) {
            throw new IllegalArgumentException(code.getText() + " is no colour");
        }
        return typed;
    }

    /** Takes what CSS does, and a code without its number sign. Null for anything else, and for a transparent colour. */
    static @Nullable Color parse(String text) {
        String typed = text.strip();
        CssColor parsed = CssColor.parse(typed.matches("\\p{XDigit}+") ? "#" + typed : typed);
        try {
            return parsed == null ? null : Color.web(parsed.css());
        } catch (IllegalArgumentException unknownToJavaFx) {
            return null;
        }
    }

    private Color mixed() {
        return Color.hsb(hue, saturation, brightness);
    }

    private void draw() {
        shades.setBackground(new Background(
                new BackgroundFill(gradient(1, 0, Color.WHITE, Color.hsb(hue, 1, 1)), null, null),
                new BackgroundFill(gradient(0, 1, Color.TRANSPARENT, Color.BLACK), null, null)));
        shadeMark.setCenterX(saturation * WIDTH);
        shadeMark.setCenterY((1 - brightness) * SHADES_HEIGHT);
        hueMark.setCenterX(hue / 360 * WIDTH);
        hueMark.setCenterY(HUES_HEIGHT / 2);
        sample.setFill(Objects.requireNonNullElse(parse(code.getText()), Color.TRANSPARENT));
    }

    /** Takes a place in a pane, or a move, as shares of its width and height. */
    private interface Place {
        void at(double x, double y);
    }

    private void onDrag(Pane pane, Place place) {
        pane.addEventHandler(MouseEvent.ANY, mouse -> {
            if (mouse.isPrimaryButtonDown()) {
                place.at(within(mouse.getX() / pane.getWidth()), within(mouse.getY() / pane.getHeight()));
                showMixed();
            }
        });
    }

    private void onArrows(Pane pane, Place move) {
        pane.setFocusTraversable(true);
        pane.setOnKeyPressed(key -> {
            double step = key.isShiftDown() ? LARGE_STEP : STEP;
            switch (key.getCode()) {
                case LEFT -> move.at(-step, 0);
                case RIGHT -> move.at(step, 0);
                case UP -> move.at(0, -step);
                case DOWN -> move.at(0, step);
                default -> {
                    return;
                }
            }
            showMixed();
            key.consume();
        });
    }

    private void showMixed() {
        code.setText(TextStyles.css(mixed()));
        code.selectAll();
        draw();
    }

    private static double within(double share) {
        return Math.max(0, Math.min(share, 1));
    }

    private static LinearGradient gradient(double endX, double endY, Color... colors) {
        return new LinearGradient(
                0,
                0,
                endX,
                endY,
                true,
                CycleMethod.NO_CYCLE,
                IntStream.range(0, colors.length)
                        .mapToObj(i -> new Stop(i / (colors.length - 1.0), colors[i]))
                        .toList());
    }

    private static Pane pane(String styleClass, double height, Circle mark) {
        Pane pane = new Pane(mark);
        pane.getStyleClass().add(styleClass);
        pane.setPrefSize(WIDTH, height);
        pane.setMaxSize(WIDTH, height);
        return pane;
    }

    private static Circle mark() {
        Circle mark = new Circle(6);
        mark.getStyleClass().add("mark");
        mark.setManaged(false);
        return mark;
    }
}
