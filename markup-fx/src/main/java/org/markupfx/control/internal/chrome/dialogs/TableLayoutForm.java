package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.content.LayoutChange;
import org.markupfx.control.internal.features.content.LayoutChange.Target;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.model.LayoutProperty;

/** A table's width and place, the sizes of the selected columns and rows, and the room in its cells. */
public record TableLayoutForm(Commands commands, LayoutChange change) implements Popovers.Form {
    /** A place, by the label's key and the values that put a table there. */
    private record Place(String key, String floats, String marginLeft, String marginRight) {}

    private static final List<Place> PLACES = List.of(
            new Place("layout.left", "", "", ""),
            new Place("layout.float-left", "left", "", "1em"),
            new Place("layout.center", "", "auto", "auto"),
            new Place("layout.float-right", "right", "1em", ""),
            new Place("layout.right", "", "auto", ""));
    private static final List<String> VERTICAL = List.of("top", "middle", "bottom");

    @Override
    public void fill(Popover popover, SelectionState state) {
        LayoutFields fields = new LayoutFields(popover, change);
        HBox widths = fields.addRow();
        TextField width = fields.addLength(widths, "layout.width", Target.TABLE, LayoutProperty.WIDTH);
        fields.addLength(widths, "layout.column-width", Target.COLUMN, LayoutProperty.WIDTH);
        HBox cells = fields.addRow();
        fields.addLength(cells, "layout.row-height", Target.ROW, LayoutProperty.HEIGHT);
        fields.addLength(cells, "layout.cell-padding", Target.CELLS, LayoutProperty.PADDING);
        boolean isUnstyled =
                !change.old(Target.TABLE, LayoutProperty.TABLE_LAYOUT).isEmpty();
        ToggleGroup places = popover.addChoices(
                "layout.position", PLACES.stream().map(Place::key).toList(), placeNow(), 2);
        // A table that fills the line would not move.
        places.selectedToggleProperty().addListener((unused, old, now) -> {
            if (width.getText().strip().matches(isUnstyled ? "100%" : "|100%")
                    && places.getToggles().indexOf(now) > 0) {
                width.setText("50%");
            }
        });
        fields.read(
                places,
                index -> change.set(Target.TABLE, LayoutProperty.FLOAT, PLACES.get(index).floats)
                        .set(Target.TABLE, LayoutProperty.MARGIN_LEFT, PLACES.get(index).marginLeft)
                        .set(Target.TABLE, LayoutProperty.MARGIN_RIGHT, PLACES.get(index).marginRight));
        String vertical = change.old(Target.CELL, LayoutProperty.VERTICAL_ALIGN);
        fields.read(
                popover.addChoices(
                        "layout.vertical",
                        VERTICAL.stream().map(name -> "layout." + name).toList(),
                        VERTICAL.indexOf(vertical.isEmpty() ? isUnstyled ? "middle" : "top" : vertical),
                        VERTICAL.size()),
                index -> change.set(Target.CELL, LayoutProperty.VERTICAL_ALIGN, VERTICAL.get(index)));
        fields.addButtons(commands, () -> {});
    }

    private int placeNow() {
        String floats = change.old(Target.TABLE, LayoutProperty.FLOAT);
        UnaryOperator<String> autoOnly = margin -> margin.equals("auto") ? margin : "";
        String left = autoOnly.apply(change.old(Target.TABLE, LayoutProperty.MARGIN_LEFT));
        String right = autoOnly.apply(change.old(Target.TABLE, LayoutProperty.MARGIN_RIGHT));
        return IntStream.range(0, PLACES.size())
                .filter(index -> PLACES.get(index).floats.equals(floats)
                        && (!floats.isEmpty()
                                || (PLACES.get(index).marginLeft.equals(left)
                                        && PLACES.get(index).marginRight.equals(right))))
                .findFirst()
                .orElse(0);
    }
}
