package org.markupfx.control.internal.chrome.dialogs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.actions.Shortcuts;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;

/** A small form at the caret. Enter accepts, Escape and a click outside cancel, and the focus returns to the document. */
public final class Popover extends EditorPopup {

    private final Label problem = new Label();
    private @Nullable Node firstFocus;
    private @Nullable Runnable accept;
    private @Nullable Bounds target;
    private boolean isDismissed;

    /** {@code named} gives its style class. */
    Popover(Enum<?> named, CaretAnchor anchor, HostSettings settings, Theme theme) {
        super(named.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-popover", anchor, settings, theme);
        problem.getStyleClass().add("problem");
        problem.setWrapText(true);
        problem.managedProperty().bind(problem.textProperty().isNotEmpty());
        box.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        // What no control used would go on to the window's accelerators, and edit the document behind the form.
        box.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            // A menu that a key opened would not get the next keys. Alt+F4 is the system's.
            boolean opensMenu = key.getCode() == KeyCode.F10 || (key.isAltDown() && key.getCode() != KeyCode.F4);
            if (Shortcuts.isShortcutDown(key, settings.system) || opensMenu) {
                key.consume();
            }
        });
        // Later JavaFX versions redirect these themselves, and would then also hand them to the editor to pass on.
        box.addEventHandler(InputMethodEvent.ANY, Event::consume);
        getProperties().put(EditorActions.KEEPS_KEYS, true);

        setAutoHide(true);
        anchor.hideOnPress(this);
        setConsumeAutoHidingEvents(false);
        setOnHidden(event -> anchor.page().requestFocus());
    }

    @Override
    void showUnder(Bounds target) {
        this.target = target;
        anchor.control().requestFocus();
        super.showUnder(target);
        if (firstFocus != null) {
            firstFocus.requestFocus();
        }
    }

    /** Shows another form in this one's place. */
    void refill(Runnable fill) {
        box.getChildren().clear();
        fill.run();
        showUnder(requireNonNull(target));
    }

    /**
     * Hides while a dialog of the system's is open, because a popup would float over that. If the dialog gives nothing, the
     * popover comes back as it was. If the editor has dismissed it meanwhile, as for another document, the result is null.
     */
    <T> @Nullable T stepAsideFor(Function<Window, @Nullable T> dialog) {
        Window owner = getOwnerWindow();
        hide();
        T result = dialog.apply(owner);
        if (result == null && !isDismissed && anchor.isShowing()) {
            showUnder(requireNonNull(target));
        }
        return isDismissed ? null : result;
    }

    void dismiss() {
        isDismissed = true;
        hide();
    }

    private void keyPressed(KeyEvent key) {
        // An open list takes both keys itself.
        if (getScene().getFocusOwner() instanceof ComboBox<?> list && list.isShowing()) {
            return;
        }
        if (key.getCode() == KeyCode.ESCAPE) {
            hide();
        } else if (key.getCode() == KeyCode.ENTER
                && getScene().getFocusOwner() instanceof ButtonBase button
                && !(button instanceof RadioButton)) {
            button.fire();
        } else if (key.getCode() == KeyCode.ENTER && accept != null) {
            accept.run();
        } else {
            return;
        }
        key.consume();
    }

    String label(String key) {
        return labels.get(key);
    }

    String format(String key, Object... values) {
        return labels.format(key, values);
    }

    void add(Node node) {
        box.getChildren().add(node);
    }

    void focusFirst(Node node) {
        firstFocus = node;
    }

    void focusFirstIfNone(Node node) {
        firstFocus = firstFocus == null ? node : firstFocus;
    }

    void onAccept(Runnable handler) {
        accept = handler;
    }

    TextField addField(String key, String value) {
        return addField(box, key, value);
    }

    TextField addField(Pane parent, String key, String value) {
        TextField field = new TextField(value);
        field.setTooltip(new Tooltip(label(key)));
        parent.getChildren().add(captioned(key, field));
        focusFirstIfNone(field);
        return field;
    }

    /** Radio buttons for the labels' keys, of which the one at the index is selected, if there is one. */
    ToggleGroup addChoices(String key, List<String> choiceKeys, int selected, int perRow) {
        ToggleGroup group = new ToggleGroup();
        GridPane grid = new GridPane();
        grid.getStyleClass().add("choices");
        for (int i = 0; i < choiceKeys.size(); i++) {
            RadioButton choice = new RadioButton(label(choiceKeys.get(i)));
            choice.getStyleClass().add(choiceKeys.get(i).replace('.', '-'));
            choice.setMnemonicParsing(false);
            choice.setToggleGroup(group);
            choice.setSelected(i == selected);
            grid.add(choice, i % perRow, i / perRow);
        }
        add(captioned(key, grid));
        return group;
    }

    VBox captioned(String key, Node control) {
        Label caption = new Label(label(key));
        caption.setLabelFor(control);
        caption.getStyleClass().add("caption");
        control.getStyleClass().add(key.replace('.', '-'));
        // These are read by their label, and by what they hold unless they have an accessible text.
        if (!(control instanceof TextInputControl || control instanceof ComboBoxBase<?>)) {
            control.setAccessibleText(label(key));
        }
        return new VBox(3, caption, control);
    }

    /** Call it after showing or hiding a part. */
    void resize() {
        showUnder(requireNonNull(target));
    }

    Button button(String key, Runnable run) {
        Button button = new Button(label(key));
        button.getStyleClass().add(key.replace('.', '-'));
        button.setAccessibleText(label(key));
        button.setTooltip(new Tooltip(label(key)));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> run.run());
        return button;
    }

    /** Ends the form. When the editor rejects what {@code apply} gives it, the form stays open and says so. */
    void addButtons(List<Button> extra, String problemKey, Runnable apply) {
        addButtons(extra, () -> problemKey, apply);
    }

    void addButtons(List<Button> extra, Supplier<String> problemKey, Runnable apply) {
        Runnable attempt = () -> {
            try {
                apply.run();
                hide();
            } catch (IllegalArgumentException rejected) {
                problem.setText(label(problemKey.get()));
                Optional.ofNullable(getScene().getFocusOwner())
                        .ifPresent(node -> node.setAccessibleHelp(problem.getText()));
            }
        };
        onAccept(attempt);
        Button ok = button("dialog.ok", attempt);
        ok.setDefaultButton(true);
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        HBox row = new HBox(6, spacer, button("dialog.cancel", this::hide), ok);
        row.getChildren().addAll(0, extra);
        box.getChildren().addAll(problem, row);
    }
}
