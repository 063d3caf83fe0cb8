package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;
import org.markupfx.core.CaretBounds;

/** The list under a query that is being typed. The document keeps the focus, and passes on the keys that are the list's. */
public final class SuggestionList {
    private static final int VISIBLE_ROWS = 8;
    private static final double ROW_HEIGHT = 28;

    /** The icon's supplier gives null where there is none. */
    public record Row(String label, String detail, Supplier<@Nullable Node> icon, Runnable choose) {}

    private final CaretAnchor anchor;
    private final HostSettings settings;
    private final Theme theme;
    private @Nullable PassivePopup panel;
    private @Nullable ListView<Row> list;

    public SuggestionList(CaretAnchor anchor, HostSettings settings, Theme theme) {
        this.anchor = anchor;
        this.settings = settings;
        this.theme = theme;
    }

    public void show(List<Row> rows, CaretBounds under) {
        if (rows.isEmpty() || !anchor.isShowing() || !anchor.control().isFocused()) {
            hide();
            return;
        }
        if (panel == null || list == null || !panel.isShowing()) {
            list = newList();
            panel = new PassivePopup("suggestions", anchor, settings, theme);
            panel.box.getChildren().add(list);
        }
        if (!list.getItems().equals(rows)) {
            list.getItems().setAll(rows);
            list.setPrefHeight(Math.min(rows.size(), VISIBLE_ROWS) * ROW_HEIGHT + 2);
            list.getSelectionModel().selectFirst();
            list.scrollTo(0);
        }
        panel.showUnder(anchor.onScreen(under));
    }

    public void hide() {
        if (panel != null) {
            panel.hide();
        }
        panel = null;
        list = null;
    }

    public boolean isShowing() {
        return panel != null && panel.isShowing();
    }

    /** Says whether it was the list's key. */
    public boolean takeKey(KeyCode code) {
        if (list == null || !isShowing()) {
            return false;
        }
        int index = list.getSelectionModel().getSelectedIndex();
        switch (code) {
            case UP, KP_UP -> select(list, index - 1);
            case DOWN, KP_DOWN -> select(list, index + 1);
            case ENTER, TAB -> choose(list.getItems().get(index));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void select(ListView<Row> list, int wanted) {
        int index = Math.floorMod(wanted, list.getItems().size());
        list.getSelectionModel().select(index);
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(index);
        }
    }

    private void choose(Row row) {
        hide();
        row.choose.run();
    }

    private ListView<Row> newList() {
        ListView<Row> made = new ListView<>();
        made.setFocusTraversable(false);
        made.setFixedCellSize(ROW_HEIGHT);
        made.setCellFactory(unused -> new RowCell());
        // With the popup's focus, the list would get the document's keys.
        made.focusedProperty()
                .addListener((unused, old, focused) -> made.getScene().getRoot().requestFocus());
        return made;
    }

    private final class RowCell extends ListCell<Row> {
        RowCell() {
            // So that a long label is shortened, and does not scroll sideways.
            setPrefWidth(0);
            addEventFilter(MouseEvent.MOUSE_PRESSED, Event::consume);
            addEventFilter(MouseEvent.MOUSE_RELEASED, Event::consume);
            setOnMouseMoved(move -> {
                if (!isEmpty()) {
                    getListView().getSelectionModel().select(getIndex());
                }
            });
            setOnMouseClicked(click -> {
                if (!isEmpty()) {
                    choose(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            if (row == null || empty) {
                setGraphic(null);
                return;
            }
            Label label = new Label(row.label, row.icon.get());
            Icons.followText(label);
            Label detail = new Label(row.detail);
            detail.getStyleClass().add("caption");
            detail.setMaxWidth(Double.MAX_VALUE);
            detail.setPrefWidth(0);
            HBox.setHgrow(detail, Priority.ALWAYS);
            setGraphic(new HBox(label, detail));
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            setAccessibleText(row.label + " " + row.detail);
        }
    }
}
