package org.markupfx.control;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.event.EventHandler;
import javafx.geometry.NodeOrientation;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.control.internal.features.source.SourceLines;
import org.markupfx.control.internal.features.source.SourceSync;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;
import org.markupfx.core.Transfer;

/**
 * The nodes of the source view. Its text is in a second editor, with a paragraph for each line, because a {@code TextArea} lays out
 * all of a long text at each key, and has no emoji or search.
 */
final class SourcePane {
    /** The actions that mean the same for a text, and go to this one while it is shown. */
    static final Set<MarkupAction> TEXT_ACTIONS = EnumSet.of(
            MarkupAction.UNDO,
            MarkupAction.REDO,
            MarkupAction.CUT,
            MarkupAction.COPY,
            MarkupAction.PASTE,
            MarkupAction.PASTE_AS_PLAIN_TEXT,
            MarkupAction.SELECT_ALL,
            MarkupAction.FIND,
            MarkupAction.FIND_NEXT,
            MarkupAction.FIND_PREVIOUS,
            MarkupAction.REPLACE);

    private static final PageSource LOOK = PageSource.ofText(
            ":root { --markup-font-family: var(--markup-code-font-family); --markup-font-size: 13px } p { margin: 0; tab-size: 4 }");

    final MarkupEditorView editor;
    final BorderPane root;

    private final HostSettings settings;
    private final Label notice = new Label();
    private final Button goOn = new Button();
    private final Button stay = new Button();
    private final HBox bar = new HBox(notice, stay, goOn);

    /** {@code edited} runs after each edit of the text. */
    SourcePane(HostSettings settings, Runnable edited) {
        this.settings = settings;
        editor = new MarkupEditorView("", PageAssets.standard(), settings.system);
        editor.setToolbarPosition(ToolbarPosition.NONE);
        editor.setToolbarContents(ToolbarContents.builder()
                .without(EnumSet.complementOf(EnumSet.copyOf(TEXT_ACTIONS)).toArray(MarkupAction[]::new))
                .build());
        editor.setTypingShortcutsEnabled(false);
        editor.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        editor.getUserStylesheets().add(LOOK);
        editor.editableProperty().bind(settings.editable);
        editor.zoomProperty().bind(settings.zoom);
        editor.themeProperty().bind(settings.theme);
        editor.labelsProperty().bind(settings.labelBundle);
        editor.screenReaderModeProperty().bind(settings.screenReaderMode);
        editor.accessibleTextProperty()
                .bind(Bindings.createStringBinding(
                        () -> settings.labels().get("action.source-view"), settings.labelBundle));
        editor.setDelegate(new PlainTextOnly(edited));

        notice.setWrapText(true);
        notice.setMinHeight(Region.USE_PREF_SIZE);
        notice.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(notice, Priority.ALWAYS);
        for (Button button : List.of(stay, goOn)) {
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.managedProperty().bind(button.visibleProperty());
        }
        stay.getStyleClass().add("keep-editing");
        goOn.getStyleClass().add("go-on");
        stay.setOnAction(event -> stopAsking());
        bar.addEventHandler(KeyEvent.KEY_PRESSED, this::answerByKey);
        bar.getStyleClass().add("source-notice");
        root = new BorderPane(editor);
        root.getStyleClass().add("markup-source-view");
        holdKeysUntilReady();
    }

    /** The writer may type at once, while the editor is still loading. */
    private void holdKeysUntilReady() {
        List<KeyEvent> held = new ArrayList<>();
        EventHandler<KeyEvent> hold = key -> {
            held.add(key.copyFor(key.getSource(), key.getTarget()));
            key.consume();
        };
        root.addEventFilter(KeyEvent.ANY, hold);
        editor.whenReady().whenComplete((unused, failure) -> {
            root.removeEventFilter(KeyEvent.ANY, hold);
            Scene scene = root.getScene();
            for (KeyEvent key : held) {
                if (failure == null && scene != null && scene.getFocusOwner() != null) {
                    scene.getFocusOwner().fireEvent(key);
                }
            }
        });
    }

    /** Says what is wrong with the text, if anything is. */
    void show(SourceSync.Outcome outcome) {
        Labels labels = settings.labels();
        String kinds = outcome.dropped().entrySet().stream()
                .map(each -> labels.get("dropped."
                                + each.getKey().name().toLowerCase(Locale.ROOT).replace('_', '-')) + " ("
                        + each.getValue() + ")")
                .collect(joining(", "));
        notice.setText(outcome.problem() != null ? outcome.problem() : labels.format("source.dropped", kinds));
        stay.setText(labels.get("source.keep-editing"));
        goOn.setText(labels.get(outcome.problem() != null ? "source.discard" : "source.drop"));
        bar.setStyle(labels.style());
        stay.setVisible(false);
        goOn.setVisible(false);
        root.setBottom(outcome.equals(SourceSync.Outcome.WHOLE) ? null : bar);
    }

    /** Asks whether to go on in spite of that. */
    void ask(Runnable ifSo) {
        goOn.setOnAction(event -> ifSo.run());
        stay.setVisible(true);
        goOn.setVisible(true);
        stay.requestFocus();
    }

    private void stopAsking() {
        editor.requestFocus();
        stay.setVisible(false);
        goOn.setVisible(false);
    }

    /** Otherwise these keys would go on to a dialog's own buttons. */
    private void answerByKey(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE || key.getCode() == KeyCode.ENTER) {
            key.consume();
            (key.getCode() == KeyCode.ENTER && goOn.isFocused() ? goOn : stay).fire();
        }
    }

    private record PlainTextOnly(Runnable edited) implements MarkupDelegate {
        @Override
        public void markupInput(MarkupEditorView view) {
            edited.run();
        }

        @Override
        public @Nullable Transfer markupWillPaste(MarkupEditorView view, Transfer transfer) {
            String text = transfer.getText();
            return text.isEmpty() ? null : Transfer.ofHtml(SourceLines.toPastedHtml(text), text);
        }

        @Override
        public @Nullable Transfer markupWillDrop(MarkupEditorView view, Transfer transfer) {
            return markupWillPaste(view, transfer);
        }
    }
}
