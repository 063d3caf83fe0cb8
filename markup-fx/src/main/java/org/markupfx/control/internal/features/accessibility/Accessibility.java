package org.markupfx.control.internal.features.accessibility;

import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.web.WebView;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.internal.bridge.Reading;

/**
 * Shows the editor to a screen reader. The WebView is a text area with a name and the document's text. In screen reader mode,
 * a {@link ReaderNode} takes its place as the node that has the focus, and passes the keys on to it.
 */
public final class Accessibility {
    private final Control control;
    private final Engine engine;
    private final EnginePage page;
    private final EditorState state;
    private final ObservableBooleanValue isOn;
    private final ReaderText text;
    private final TextAnswers answers;
    private final Announcements announcements;
    private final ReaderNode reader;
    private final NameLabel pageLabel;
    private String toldText = "";
    private Reading.Selected toldSelection = new Reading.Selected(0, 0);
    private long toldEdits;
    private boolean isFocusShown;

    public Accessibility(Control control, Engine engine, EnginePage page, EditorState state, HostSettings settings) {
        this.control = control;
        this.engine = engine;
        this.page = page;
        this.state = state;
        isOn = settings.screenReaderMode;
        text = new ReaderText(engine, page, settings);
        answers = new TextAnswers(engine, text, settings, page::webView);
        announcements = new Announcements(settings::labels);
        reader = new ReaderNode(control, answers, announcements);
        pageLabel = new NameLabel(() -> NameLabel.nameOf(control));
        state.onEdit(text::invalidate);
        state.onReport(this::tellChanges);
        engine.readyProperty().addListener((unused, old, now) -> {
            showFocusInPage();
            tellChanges();
        });
    }

    /** Call this after the WebView has got its event dispatcher. */
    public void attach(WebView webView) {
        pageLabel.setLabelFor(webView);
        webView.accessibleRoleDescriptionProperty().bind(control.accessibleRoleDescriptionProperty());
        ObservableValue<String> tooltip = control.tooltipProperty().flatMap(Tooltip::textProperty);
        webView.accessibleHelpProperty()
                .bind(Bindings.createStringBinding(
                        () -> (String) control.queryAccessibleAttribute(AccessibleAttribute.HELP),
                        control.accessibleHelpProperty(),
                        tooltip));
        passInputTo(webView);
        webView.boundsInParentProperty()
                .addListener((unused, old, box) ->
                        reader.resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
        reader.visibleProperty().bind(webView.visibleProperty().and(isOn));
        // WebKit takes the focus at a click, and whatever gives it to the editor gives it to the WebView.
        webView.focusedProperty().addListener((unused, old, focused) -> {
            if (focused && isOn.get()) {
                reader.requestFocus();
            }
        });
        reader.focusedProperty().addListener((unused, old, now) -> showFocusInPage());
        isOn.addListener((unused, old, now) -> switchMode(webView));
        switchMode(webView);
    }

    /** They must be in the scene beside the WebView. */
    public List<Node> nodes() {
        return List.of(reader, pageLabel);
    }

    /** The node that has the focus while the caret is in the document. */
    public Node focusNode() {
        return isOn.get() ? reader : page.webView();
    }

    /** True also while the focus passes from the WebView to the other node. */
    public boolean hasFocus() {
        return reader.isFocused() || page.webView().isFocused();
    }

    public void onFocusChanged(Runnable listener) {
        List.of(reader, page.webView())
                .forEach(node -> node.focusedProperty().addListener((unused, old, now) -> listener.run()));
    }

    public void documentChanged() {
        text.invalidate();
        tellChanges();
    }

    /** The events keep their target, from which a Tab that the editor leaves moves the focus on. */
    private void passInputTo(WebView webView) {
        EventDispatcher own = reader.getEventDispatcher();
        reader.setEventDispatcher((event, tail) ->
                event instanceof KeyEvent || event instanceof InputMethodEvent || event instanceof ContextMenuEvent
                        ? webView.getEventDispatcher().dispatchEvent(event, tail)
                        : own.dispatchEvent(event, tail));
        // A scene starts the input method only for a node that has both.
        reader.setInputMethodRequests(webView.getInputMethodRequests());
        reader.setOnInputMethodTextChanged(Event::consume);
    }

    private void switchMode(WebView webView) {
        boolean on = isOn.get();
        Node owner = control.getScene() == null ? null : control.getScene().getFocusOwner();
        webView.setFocusTraversable(!on);
        reader.setFocusTraversable(on);
        webView.setAccessibleRole(on ? AccessibleRole.PARENT : AccessibleRole.TEXT_AREA);
        webView.accessibleTextProperty().bind(on ? new SimpleStringProperty() : text);
        if (Objects.equals(owner, on ? webView : reader)) {
            focusNode().requestFocus();
        }
        showFocusInPage();
        tellChanges();
    }

    private void showFocusInPage() {
        boolean isShown = isOn.get() && engine.isReady() && hasFocus();
        if (isShown != isFocusShown) {
            isFocusShown = isShown;
            engine.now().setReaderFocus(isShown);
        }
    }

    private void tellChanges() {
        if (isOn.get() && engine.isReady()) {
            // The page's further messages wait, as each would start this again.
            page.inWebKit(() -> {
                notifyOfChanges();
                return null;
            });
        }
    }

    /** A TextArea tells of its text first, and then of its selection. */
    private void notifyOfChanges() {
        boolean isEdited = toldEdits != state.edits();
        toldEdits = state.edits();
        if (isEdited) {
            text.invalidate();
        }
        if (!text.get().equals(toldText)) {
            toldText = text.get();
            reader.notifyChanged(AccessibleAttribute.TEXT);
        }
        Reading.Selected selection = answers.selection();
        boolean isMoved = !selection.equals(toldSelection);
        if (isMoved) {
            toldSelection = selection;
            reader.notifyChanged(AccessibleAttribute.SELECTION_START);
        }
        String surroundings = announcements.surroundings();
        String entered = announcements.moveTo(
                Objects.requireNonNullElse(engine.now().readerSurroundings(), List.of()), isEdited);
        if (isMoved || !entered.isEmpty() || !surroundings.equals(announcements.surroundings())) {
            reader.announce(entered);
        }
    }
}
