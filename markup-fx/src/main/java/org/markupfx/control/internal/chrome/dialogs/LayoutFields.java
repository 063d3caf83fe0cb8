package org.markupfx.control.internal.chrome.dialogs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.content.LayoutChange;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FillTone;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.LayoutProperty;

/** The fields of a form for layout. Only those that are edited change anything, as the selected blocks may differ in the others. */
final class LayoutFields {
    private static final double LEAST_SPACING = 0.5;
    private static final double MOST_SPACING = 10;

    final LayoutChange change;
    private final Popover popover;
    private final List<Runnable> readers = new ArrayList<>();
    private String problemKey = "layout.invalid";

    LayoutFields(Popover popover, LayoutChange change) {
        this.popover = popover;
        this.change = change;
    }

    HBox addRow() {
        HBox row = new HBox();
        row.getStyleClass().add("layout-row");
        popover.add(row);
        return row;
    }

    /** A bare number is pixels. */
    TextField addLength(Pane row, String key, LayoutChange.Target target, LayoutProperty property) {
        TextField field = addText(row, key, target, property);
        read(field, "layout.invalid", text -> change.set(target, property, asNumber(text)));
        return field;
    }

    /** A bare number is a ratio. */
    void addLineSpacing(Pane row, LayoutChange.Target target) {
        read(
                addText(row, "action.line-spacing", target, LayoutProperty.LINE_HEIGHT),
                "layout.spacing-invalid",
                text -> {
                    String value = change.set(target, LayoutProperty.LINE_HEIGHT, asNumber(text))
                            .get(target, LayoutProperty.LINE_HEIGHT);
                    Length height = Length.parse(value);
                    double ratio = height == null
                            ? 1
                            : value.matches("[\\d.]++") ? height.amount() : height.toPixels() / FontSize.BASE_PIXELS;
                    if (ratio < LEAST_SPACING || ratio > MOST_SPACING) {
                        throw new IllegalArgumentException("The lines would overlap, or be far apart");
                    }
                });
    }

    private TextField addText(Pane row, String key, LayoutChange.Target target, LayoutProperty property) {
        TextField field = popover.addField(row, key, change.old(target, property));
        field.setPromptText(popover.label("font.default"));
        return field;
    }

    /** As people type one: with a comma for the point, or with wide digits. */
    static String asNumber(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .strip()
                .replace(',', '.')
                .replaceAll(" (?=[a-zA-Z%])", "");
    }

    /** A field for a colour's code, with a button that shows the palette below it. */
    void addColor(
            String key,
            LayoutChange.Target target,
            LayoutProperty property,
            List<Color> palette,
            boolean offersCustom) {
        HBox row = addRow();
        TextField field = addText(row, key, target, property);
        field.setEditable(offersCustom);
        Rectangle sample = new Rectangle(18, 18);
        sample.fillProperty().bind(field.textProperty().map(ColorMixer::parse).orElse(Color.TRANSPARENT));
        GridPane grid =
                PaletteForm.grid(palette, popover.label("color.none"), color -> field.setText(TextStyles.css(color)));
        VBox choices = new VBox(3, grid, popover.button("font.default", field::clear));
        choices.managedProperty().bind(choices.visibleProperty());
        choices.setVisible(false);
        Button swatch = new Button(null, sample);
        ActionControls.describe(swatch, popover.label(key), popover.label(key));
        swatch.getStyleClass().addAll("swatch", "palette-opener");
        swatch.setOnAction(event -> {
            choices.setVisible(!choices.isVisible());
            popover.focusFirst(swatch);
            popover.resize();
        });
        row.getChildren().add(swatch);
        popover.add(choices);
        read(field, "color.invalid", text -> {
            String css = text.isBlank() ? "" : TextStyles.css(ColorMixer.parse(text));
            if (css == null) {
                throw new IllegalArgumentException(text + " is no colour");
            }
            change.set(target, property, css);
        });
    }

    /** The reader is called only if the field has been edited, and throws for a bad text. */
    void read(TextField field, String problem, Consumer<String> reader) {
        String start = field.getText();
        readers.add(() -> {
            try {
                if (!field.getText().equals(start)) {
                    reader.accept(field.getText().strip());
                }
            } catch (IllegalArgumentException bad) {
                problemKey = problem;
                field.requestFocus();
                field.selectAll();
                throw bad;
            }
        });
    }

    /** The reader gets the index of the choice, if another has been made. */
    void read(ToggleGroup choices, IntConsumer reader) {
        Toggle start = choices.getSelectedToggle();
        readers.add(() -> {
            if (!Objects.equals(choices.getSelectedToggle(), start)) {
                reader.accept(choices.getToggles().indexOf(choices.getSelectedToggle()));
            }
        });
    }

    /** Ends the form. {@code complete} adds what follows from the fields. */
    void addButtons(Commands commands, Runnable complete) {
        popover.addButtons(List.of(), () -> problemKey, () -> {
            change.clear();
            readers.forEach(Runnable::run);
            complete.run();
            change.apply(commands);
        });
    }

    /** A background is saved with a colour that reads on it, as a browser would leave the text black. */
    String inkOn(LayoutChange.Target target, @Nullable String around) {
        FillTone tone = FillTone.of(CssColor.parse(change.get(target, LayoutProperty.BACKGROUND_COLOR)));
        return tone == null ? "" : Objects.requireNonNullElse(tone.ink(around), "");
    }
}
