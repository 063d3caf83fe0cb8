package org.markupfx.control;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.SkinBase;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.ActionViews;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.actions.KeyFallback;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.features.accessibility.NameLabel;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.control.internal.features.settings.UiTexts;
import org.markupfx.core.FindDirection;
import org.markupfx.core.SearchOption;
import org.markupfx.core.SearchStatus;

/** The search bar's two rows: find, and replace. */
final class SearchBarSkin extends SkinBase<SearchBar> implements ActionViews.ActionView {
    private final ActiveEditorTracker tracker;
    private final Map<Control, String> labelKeys = new HashMap<>();
    private final TextField query = labeled(new TextField(), "search.find");
    private final TextField replacement = labeled(new TextField(), "search.replace-with");
    private final Label status = new Label();
    private final ToggleButton matchCase = button(
            new ToggleButton(),
            MaterialDesignF.FORMAT_LETTER_CASE,
            "search.match-case",
            () -> search(FindDirection.FORWARD));
    private final ToggleButton wholeWord = button(
            new ToggleButton(),
            MaterialDesignF.FORMAT_LETTER_MATCHES,
            "search.whole-word",
            () -> search(FindDirection.FORWARD));
    private final ToggleButton replacing =
            button(new ToggleButton(), MaterialDesignF.FIND_REPLACE, "search.replace", this::stateChanged);
    private final Button previous =
            button(new Button(), MaterialDesignC.CHEVRON_UP, "search.previous", () -> search(FindDirection.BACKWARD));
    private final Button next =
            button(new Button(), MaterialDesignC.CHEVRON_DOWN, "search.next", () -> search(FindDirection.FORWARD));
    private final Button close = button(new Button(), MaterialDesignC.CLOSE, "search.close", this::close);
    private final Button replace = button(new Button(), null, "search.replace", this::replaceMatch);
    private final Button replaceAll = button(new Button(), null, "search.replace-all", this::replaceAllMatches);
    private final HBox replaceRow = new HBox(replacement, replace, replaceAll);
    private final VBox rows = new VBox();
    /** Whether the document has come since the last search. To search it at once would move the caret that its host has set. */
    private boolean isUnsearched;

    SearchBarSkin(SearchBar bar, ActiveEditorTracker tracker) {
        super(bar);
        this.tracker = tracker;
    }

    @Override
    public void install() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.SOMETIMES);
        rows.getChildren()
                .addAll(
                        new HBox(query, previous, next, matchCase, wholeWord, replacing, status, spacer, close),
                        replaceRow);
        rows.getStyleClass().addAll("tool-bar", "markup-bar");
        rows.getChildren().forEach(row -> row.getStyleClass().add("row"));
        query.getStyleClass().add("query");
        replacement.getStyleClass().add("replacement");
        status.getStyleClass().add("status");
        status.setMinWidth(Region.USE_PREF_SIZE);
        Stream.of(replaceRow, close, replacing)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        query.textProperty().bindBidirectional(getSkinnable().queryProperty());
        registerChangeListener(query.textProperty(), unused -> search(FindDirection.FORWARD));
        registerChangeListener(getSkinnable().onCloseProperty(), unused -> stateChanged());
        rows.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        rows.setStyle(labels().style());
        getChildren().add(rows);
        Stream.of(query, replacement)
                .forEach(field ->
                        ((HBox) field.getParent()).getChildren().add(NameLabel.of(field, field::getPromptText)));
        tracker.show(this);
        // Deferred, because the skin is made during a pulse, and the delegate could not open a dialog then.
        Platform.runLater(() -> {
            // Quick keys may have closed the bar meanwhile.
            if (rows.getScene() != null) {
                searchAnew();
            }
        });
        registerChangeListener(getSkinnable().editorProperty(), unused -> searchAnew());
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            tracker.show(null);
            query.textProperty().unbindBidirectional(getSkinnable().queryProperty());
            getChildren().remove(rows);
        }
        super.dispose();
    }

    void focusQuery() {
        query.requestFocus();
        query.selectAll();
        searchAnew();
    }

    /** Starts the search that the field shows, if the editor has none. */
    private void searchAnew() {
        if (getSkinnable() != null
                && !getSkinnable().getQuery().isEmpty()
                && tracker.active()
                        .filter(view -> view.getSearchStatus().count() == 0)
                        .isPresent()) {
            search(FindDirection.FORWARD);
        }
    }

    private <C extends Control> C labeled(C control, String key) {
        labelKeys.put(control, key);
        return control;
    }

    private <B extends ButtonBase> B button(B button, @Nullable Ikon icon, String key, Runnable run) {
        button.setGraphic(icon == null ? null : Icons.create(icon));
        ActionControls.describe(button, "", "");
        button.getStyleClass().add(key.replace('.', '-'));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> {
            event.consume();
            run.run();
        });
        return labeled(button, key);
    }

    private Labels labels() {
        return tracker.active()
                .map(view -> view.parts().settings.labels())
                .orElseGet(() -> new Labels(null, UiTexts.of(Locale.getDefault())));
    }

    private void keyPressed(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            close();
        } else if (key.getCode() == KeyCode.ENTER && query.isFocused()) {
            search(key.isShiftDown() ? FindDirection.BACKWARD : FindDirection.FORWARD);
        } else if (key.getCode() == KeyCode.ENTER && replacement.isFocused()) {
            replace.fire();
        } else if (key.getCode() == KeyCode.TAB && !key.isControlDown() && replaceRow.isVisible()) {
            tab(key);
            return;
        } else {
            tracker.active().ifPresent(view -> searchByKey(view.parts().actions, key));
            return;
        }
        key.consume();
    }

    /** From one field straight to the other, and then through the buttons. At either end it leaves the bar as usual. */
    private void tab(KeyEvent key) {
        List<Control> order = Stream.of(
                        query, replacement, previous, next, matchCase, wholeWord, replacing, close, replace, replaceAll)
                .filter(Control::isVisible)
                .toList();
        int to = order.indexOf(key.getTarget()) + (key.isShiftDown() ? -1 : 1);
        if (to >= 0 && to < order.size()) {
            key.consume();
            order.get(to).requestFocus();
        }
    }

    /** The keys for searching work in the bar as they do in the document. */
    private void searchByKey(EditorActions actions, KeyEvent key) {
        String name = actions.withShortcut(key, true)
                .or(() -> actions.withShortcut(key, false))
                .map(Action::name)
                .orElse("");
        if (name.equals("replace")) {
            // A text field would delete a character for Ctrl+H.
            key.consume();
            showReplace(true);
        } else if (name.equals("select-all") && !(key.getTarget() instanceof TextField)) {
            // A menu would select the document and focus it, for the next letter to replace.
            key.consume();
        } else if (name.equals("find-next") || name.equals("find-previous")) {
            KeyFallback.after(key, () -> {
                (name.equals("find-next") ? next : previous).fire();
                return true;
            });
        }
    }

    @Override
    public void showReplace() {
        showReplace(getSkinnable().isQueryFromSelection);
    }

    /** The query of an earlier search is not yet chosen: the user may be about to type over it. */
    private void showReplace(boolean isQueryChosen) {
        replacing.setSelected(replacing.isVisible());
        stateChanged();
        if (replaceRow.isVisible()
                && isQueryChosen
                && query.isFocused()
                && !getSkinnable().getQuery().isEmpty()) {
            replacement.requestFocus();
        }
    }

    private void search(FindDirection direction) {
        isUnsearched = false;
        Set<SearchOption> options = EnumSet.noneOf(SearchOption.class);
        if (matchCase.isSelected()) {
            options.add(SearchOption.MATCH_CASE);
        }
        if (wholeWord.isSelected()) {
            options.add(SearchOption.WHOLE_WORD);
        }
        tracker.active()
                .ifPresent(view ->
                        view.search(Objects.requireNonNullElse(query.getText(), ""), direction, false, options));
        stateChanged();
    }

    /** A match is shown before it is replaced. */
    private void replaceMatch() {
        tracker.active().ifPresent(view -> view.replaceMatch(replacement.getText()));
        searchAnew();
    }

    private void replaceAllMatches() {
        searchAnew();
        tracker.active().ifPresent(view -> view.replaceAllMatches(replacement.getText()));
    }

    private void close() {
        tracker.active().ifPresent(view -> {
            view.cancelSearch();
            view.requestFocus();
        });
        EventHandler<ActionEvent> onClose = getSkinnable().getOnClose();
        if (onClose != null) {
            onClose.handle(new ActionEvent(getSkinnable(), getSkinnable()));
        }
    }

    @Override
    public void actionsChanged() {
        tracker.active().ifPresent(view -> view.parts().theme.applyTo(getSkinnable()));
        labelKeys.forEach((control, key) -> {
            String label = labels().get(key);
            control.setAccessibleText(control instanceof TextField ? null : label);
            control.setTooltip(new Tooltip(label));
            if (control instanceof TextField field) {
                field.setPromptText(label);
            } else if (control instanceof Button button && button.getGraphic() == null) {
                button.setText(label);
            }
        });
        stateChanged();
    }

    @Override
    public void stateChanged() {
        MarkupEditorView view = tracker.active().orElse(null);
        SearchStatus found = view == null ? SearchStatus.NONE : view.getSearchStatus();
        String key = found.count() == 0 ? "search.none" : found.index() == 0 ? "search.count" : "search.position";
        boolean isUnknown = getSkinnable().getQuery().isEmpty() || (isUnsearched && found.count() == 0);
        status.setText(isUnknown ? "" : labels().format(key, found.index(), found.count()));
        Stream.of(query, replacement, previous, next, replace, replaceAll)
                .forEach(control -> control.setAccessibleHelp(status.getText()));
        rows.setDisable(view == null);
        close.setVisible(getSkinnable().getOnClose() != null);
        replacing.setVisible(view != null && view.isEditable());
        replaceRow.setVisible(replacing.isVisible() && replacing.isSelected());
    }

    @Override
    public void documentReplaced() {
        isUnsearched = true;
        stateChanged();
    }

    @Override
    public boolean takeFocus() {
        return false;
    }

    @Override
    protected double computeMaxHeight(double width, double top, double right, double bottom, double left) {
        return getSkinnable().prefHeight(width);
    }
}
