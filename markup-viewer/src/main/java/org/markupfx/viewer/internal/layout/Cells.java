package org.markupfx.viewer.internal.layout;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.StyleOrigin;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeTableCell;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** What a viewer has to know and do, to get its height in the cell of a list, table or tree. */
public final class Cells {
    private Cells() {}

    /** Null if it is in none. */
    public static @Nullable Cell<?> around(Node node) {
        for (Node each = node; each != null; each = each.getParent()) {
            if (each instanceof Cell<?> cell) {
                return cell;
            }
        }
        return null;
    }

    /**
     * What the cell around a node stands for; null if there is none. A string or record is replaced whenever it changes, and so goes
     * by its row.
     */
    public static @Nullable Object itemOf(Node node) {
        Cell<?> cell = around(node);
        Object item = cell == null ? null : cell.getItem();
        return (item instanceof String || item instanceof Record) && cell instanceof IndexedCell<?> row
                ? row.getIndex()
                : item;
    }

    /** Themes such as AtlantaFX give every cell one height. A height from the host's own style sheet stays. */
    @SuppressWarnings("unchecked") // The cell's own metadata is about the cell, and that of this name about a number.
    public static void letGrow(Node viewer) {
        Cell<?> cell = around(viewer);
        for (CssMetaData<? extends Styleable, ?> css :
                cell == null ? List.<CssMetaData<?, ?>>of() : cell.getCssMetaData()) {
            if (css.getProperty().equals("-fx-cell-size")) {
                CssMetaData<Styleable, Number> cellSize = (CssMetaData<Styleable, Number>) css;
                StyleableProperty<Number> size = cellSize.getStyleableProperty(cell);
                if (size.getStyleOrigin() == null || size.getStyleOrigin() == StyleOrigin.USER_AGENT) {
                    // JavaFX takes the initial value to mean the height of the content.
                    size.setValue(cellSize.getInitialValue(cell));
                }
            }
        }
    }

    /**
     * The width that a viewer will get, when it is asked for its height at this one; negative if that is not known. A table names no
     * width, and a tree forgets its indentation.
     */
    public static double widthFor(Region viewer, double asked) {
        Parent parent = viewer.getParent();
        TableColumnBase<?, ?> column = parent instanceof TableCell<?, ?> cell
                ? cell.getTableColumn()
                : parent instanceof TreeTableCell<?, ?> cell ? cell.getTableColumn() : null;
        if (parent instanceof Cell<?> cell && (column != null || (cell instanceof TreeCell && cell.getWidth() > 0))) {
            double whole = column == null ? cell.getWidth() : cell.snapSizeX(column.getWidth());
            return Math.max(
                    1, whole - Math.max(cell.snappedLeftInset(), viewer.getLayoutX()) - cell.snappedRightInset());
        }
        Cell<?> cell = around(viewer);
        boolean isUnasked = asked <= 0 || cell instanceof TableCell || cell instanceof TreeTableCell;
        return cell != null && isUnasked && viewer.getWidth() > 0 ? viewer.getWidth() : asked;
    }
}
