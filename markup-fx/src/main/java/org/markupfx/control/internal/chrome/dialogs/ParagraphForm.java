package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.HBox;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.content.LayoutChange;
import org.markupfx.control.internal.features.content.LayoutChange.Target;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.model.LayoutProperty;

/** The spacing, indents and background of the selected paragraphs. */
public record ParagraphForm(Commands commands, LayoutChange change, HostSettings settings) implements Popovers.Form {
    @Override
    public void fill(Popover popover, SelectionState state) {
        LayoutFields fields = new LayoutFields(popover, change);
        HBox spacing = fields.addRow();
        fields.addLineSpacing(spacing, Target.PARAGRAPH);
        fields.addLength(spacing, "layout.before", Target.PARAGRAPH, LayoutProperty.MARGIN_TOP);
        fields.addLength(spacing, "layout.after", Target.PARAGRAPH, LayoutProperty.MARGIN_BOTTOM);
        HBox indents = fields.addRow();
        fields.addLength(indents, "layout.left-indent", Target.PARAGRAPH, LayoutProperty.MARGIN_LEFT);
        fields.addLength(indents, "layout.right-indent", Target.PARAGRAPH, LayoutProperty.MARGIN_RIGHT);
        fields.addLength(indents, "layout.first-line", Target.PARAGRAPH, LayoutProperty.TEXT_INDENT);
        fields.addColor(
                "layout.background",
                Target.PARAGRAPH,
                LayoutProperty.BACKGROUND_COLOR,
                settings.styleChoices.palette,
                settings.toolbarContents().offersCustomColors());
        fields.addButtons(commands, () -> complete(fields, state));
    }

    private void complete(LayoutFields fields, SelectionState state) {
        for (LayoutProperty indent :
                List.of(LayoutProperty.MARGIN_LEFT, LayoutProperty.MARGIN_RIGHT, LayoutProperty.TEXT_INDENT)) {
            if (change.isSet(Target.PARAGRAPH, indent)
                    && change.get(Target.PARAGRAPH, indent).equals("0")) {
                change.set(Target.PARAGRAPH, indent, "");
            }
        }
        // A browser puts space above a paragraph, and the editor does not.
        if (change.isSet(Target.PARAGRAPH, LayoutProperty.MARGIN_BOTTOM)
                && !change.get(Target.PARAGRAPH, LayoutProperty.MARGIN_BOTTOM).isEmpty()
                && change.get(Target.PARAGRAPH, LayoutProperty.MARGIN_TOP).isEmpty()
                && state.getParagraphStyle().equals(Optional.of(ParagraphStyle.P))) {
            change.set(Target.PARAGRAPH, LayoutProperty.MARGIN_TOP, "0");
        }
        if (change.isSet(Target.PARAGRAPH, LayoutProperty.BACKGROUND_COLOR)) {
            String around = change.old(Target.PAGE, LayoutProperty.COLOR);
            change.set(
                    Target.PARAGRAPH,
                    LayoutProperty.COLOR,
                    fields.inkOn(Target.PARAGRAPH, around.isEmpty() ? null : around));
        }
    }
}
