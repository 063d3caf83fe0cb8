package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.Objects;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.content.LayoutChange;
import org.markupfx.control.internal.features.content.LayoutChange.Target;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.model.LayoutProperty;

/** The document's own font, line spacing and colours, which all text has that has none of its own. */
public record PageForm(Commands commands, LayoutChange change, HostSettings settings) implements Popovers.Form {
    /** What WCAG asks of body text. */
    private static final double LEAST_CONTRAST = 4.5;

    @Override
    public void fill(Popover popover, SelectionState state) {
        LayoutFields fields = new LayoutFields(popover, change);
        HBox font = fields.addRow();
        FontFamily family = FontFamily.parse(change.old(Target.PAGE, LayoutProperty.FONT_FAMILY));
        TextField names = addList(
                popover,
                font,
                "menu.font-family",
                settings.styleChoices.fontFamilies,
                family == null ? "" : String.join(", ", family.names()));
        fields.read(
                names,
                "font-family.invalid",
                text -> change.set(Target.PAGE, LayoutProperty.FONT_FAMILY, text.isEmpty() ? "" : cssOf(text)));
        TextField size = addList(
                popover,
                font,
                "menu.font-size",
                settings.styleChoices.fontSizes,
                change.old(Target.PAGE, LayoutProperty.FONT_SIZE));
        // A bare number is points, as in the toolbar's box.
        fields.read(
                size,
                "font-size.invalid",
                text -> change.set(
                        Target.PAGE,
                        LayoutProperty.FONT_SIZE,
                        LayoutFields.asNumber(text).replaceFirst("\\d$", "$0pt")));
        fields.addLineSpacing(font, Target.PAGE);
        boolean offersCustom = settings.toolbarContents().offersCustomColors();
        fields.addColor(
                "layout.page-color",
                Target.PAGE,
                LayoutProperty.BACKGROUND_COLOR,
                settings.styleChoices.palette,
                offersCustom);
        fields.addColor(
                "layout.text-color", Target.PAGE, LayoutProperty.COLOR, settings.styleChoices.palette, offersCustom);
        fields.addButtons(commands, () -> keepReadable(fields));
    }

    private TextField addList(Popover popover, HBox row, String key, List<String> values, String value) {
        ComboBox<String> list = new ComboBox<>(FXCollections.observableArrayList(values));
        list.setEditable(true);
        list.setValue(value);
        list.getEditor().setText(value);
        list.getEditor().setEditable(settings.toolbarContents().offersCustomFonts());
        list.setPromptText(popover.label("font.default"));
        row.getChildren().add(popover.captioned(key, list));
        popover.focusFirstIfNone(list);
        return list.getEditor();
    }

    private static String cssOf(String names) {
        FontFamily family = FontFamily.parseNames(names);
        if (family == null) {
            throw new IllegalArgumentException(names + " is no font's name");
        }
        return family.css();
    }

    /** A new page colour changes the text's colour too, if that could not be read on it. */
    private void keepReadable(LayoutFields fields) {
        CssColor ink = Objects.requireNonNullElse(
                CssColor.parse(change.get(Target.PAGE, LayoutProperty.COLOR)), new CssColor("black"));
        boolean isHard = ink.contrastOn(CssColor.parse(change.get(Target.PAGE, LayoutProperty.BACKGROUND_COLOR)))
                < LEAST_CONTRAST;
        if (isHard
                && change.isSet(Target.PAGE, LayoutProperty.BACKGROUND_COLOR)
                && !change.isSet(Target.PAGE, LayoutProperty.COLOR)) {
            change.set(Target.PAGE, LayoutProperty.COLOR, fields.inkOn(Target.PAGE, null));
        }
    }
}
