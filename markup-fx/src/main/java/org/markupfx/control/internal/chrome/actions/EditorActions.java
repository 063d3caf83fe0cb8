package org.markupfx.control.internal.chrome.actions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition;
import org.markupfx.control.internal.chrome.actions.builtin.ActionGroup;
import org.markupfx.control.internal.chrome.actions.builtin.ActionTargets;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** The actions that one editor offers, with its labels and keys. */
public final class EditorActions {
    /** A popup has this key in its properties if no shortcut may reach the document behind it. */
    public static final String KEEPS_KEYS = "markupfx.keepsKeys";

    /** The source view, which takes the actions while it is shown. */
    public interface Source {
        boolean isShown();

        /** Empty for an action that has no meaning for a text. */
        Optional<Action> inText(MarkupAction action);
    }

    private final HostSettings settings;
    private final Source sourceView;
    private final EditorState state;
    private final ActionTargets targets;
    private final Supplier<List<Action>> custom;
    private final Shortcuts shortcuts;
    private @Nullable String justRunByKey;
    private @Nullable Node source;
    private boolean disposed;

    public EditorActions(
            HostSettings settings,
            EditorState state,
            ActionTargets targets,
            Supplier<List<Action>> custom,
            Source sourceView) {
        this.sourceView = sourceView;
        this.settings = settings;
        this.state = state;
        this.targets = targets;
        this.custom = custom;
        shortcuts = new Shortcuts(settings.system);
    }

    public Shortcuts shortcuts() {
        return shortcuts;
    }

    /** A Mac has no mnemonics. */
    public boolean hasMnemonics() {
        return settings.system != OperatingSystem.MAC;
    }

    Labels labels() {
        return settings.labels();
    }

    /** Disables every built-in action, for the buttons that outlive the editor. */
    public void dispose() {
        disposed = true;
    }

    public List<Action> custom() {
        return custom.get();
    }

    /** The actions among these that the host offers. */
    public List<Action> offered(List<MarkupAction> actions) {
        return actions.stream().flatMap(action -> find(action).stream()).toList();
    }

    public Optional<Action> find(MarkupAction action) {
        if (!settings.offers(action)) {
            return Optional.empty();
        }
        ActionDefinition definition = BuiltInActions.of(action);
        Ikon icon = definition.icon();
        Predicate<SelectionState> selected = definition.selected();
        String name = action.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return Optional.of(new Action(
                name,
                labels().get("action." + name),
                icon == null ? null : () -> Icons.create(icon),
                shortcuts.of(action),
                () -> !disposed && isEnabled(definition),
                action == MarkupAction.SOURCE_VIEW
                        ? sourceView::isShown
                        : selected == null ? null : () -> !sourceView.isShown() && selected.test(state.selection()),
                () -> sourceView.inText(action).ifPresentOrElse(Action::perform, () -> definition.run(targets))));
    }

    private boolean isEnabled(ActionDefinition definition) {
        MarkupAction id = definition.id();
        if (sourceView.isShown() && id != MarkupAction.SOURCE_VIEW && id != MarkupAction.FOCUS_TOOLBAR) {
            return sourceView
                    .inText(id)
                    .filter(action -> action.enabled().getAsBoolean())
                    .isPresent();
        }
        return (!definition.edits() || mayEdit(definition))
                && definition.isEnabled(state.selection(), settings.markdownMode.get());
    }

    boolean isImageSelected() {
        return state.selection().getImage().isPresent();
    }

    public boolean showsSource() {
        return sourceView.isShown();
    }

    private boolean mayEdit(ActionDefinition definition) {
        return settings.editable.get() && (!state.selection().isLocked() || definition.isIn(ActionGroup.HISTORY));
    }

    /** An action for each font family, font size, line spacing or list style that can be chosen; none when it is left out. */
    public List<Action> choices(MarkupAction which) {
        Action whole = find(which).orElse(null);
        if (whole == null) {
            return List.of();
        } else if (which == MarkupAction.LINE_SPACING || which == MarkupAction.LIST_STYLE) {
            return LayoutChoices.of(which, whole, labels(), state, targets.commands());
        }
        FontChoice choice = fontChoice(which);
        return Stream.concat(Stream.of(""), choice.listed().stream())
                .map(value -> new Action(
                        whole.name() + "-choice",
                        value.isEmpty() ? labels().get("font.default") : FontChoice.label(value),
                        null,
                        List.of(),
                        whole.enabled(),
                        () -> choice.chosen().orElse("").equalsIgnoreCase(value),
                        () -> choice.apply(value.isEmpty() ? null : value)))
                .toList();
    }

    public FontChoice fontChoice(MarkupAction which) {
        return which == MarkupAction.FONT_FAMILY
                ? new FontChoice.Family(settings.styleChoices.fontFamilies, state, targets.textStyles())
                : new FontChoice.Size(settings.styleChoices.fontSizes, state, targets.textStyles());
    }

    /** The offered action that has this key, looking either at the fallback keys only or at all the others. */
    public Optional<Action> withShortcut(KeyEvent key, boolean isFallback) {
        return custom().stream()
                .filter(action -> shortcuts.matches(action.shortcuts(), key))
                .findFirst()
                .or(() -> BuiltInActions.all().stream()
                        .map(ActionDefinition::id)
                        .filter(action -> shortcuts.matches(shortcuts.of(action, isFallback), key))
                        .findFirst()
                        .flatMap(this::find));
    }

    /** Also for an action that is not offered. */
    public boolean isKeyOf(MarkupAction action, KeyEvent key) {
        return shortcuts.matches(shortcuts.of(action), key);
    }

    void performFrom(@Nullable Node button, Action action) {
        source = button;
        try {
            action.perform();
        } finally {
            source = null;
        }
    }

    /** The toolbar's button whose action is running. */
    public Optional<Node> source() {
        return Optional.ofNullable(source)
                .filter(button ->
                        button.getScene() != null && !(button.getScene().getWindow() instanceof PopupWindow));
    }

    /** Says whether to consume the key. Those of undo and redo always are, or a held key would go on to undo the host's edits. */
    public boolean runFromKey(Action action) {
        targets.selections().current();
        if (!action.enabled().getAsBoolean()) {
            return settings.editable.get() && Set.of("undo", "redo").contains(action.name());
        }
        justRunByKey = action.label();
        Platform.runLater(() -> justRunByKey = null);
        action.perform();
        return true;
    }

    /** On macOS the system menu bar also fires for a key that the editor, or a text field, has already used. */
    boolean isEchoOfKey(Action action) {
        return settings.system == OperatingSystem.MAC
                && (action.label().equals(justRunByKey)
                        || Window.getWindows().stream().anyMatch(window -> hasUsed(window, action)));
    }

    private static boolean hasUsed(Window window, Action action) {
        Node focused = window.isFocused() && window.getScene() != null
                ? window.getScene().getFocusOwner()
                : null;
        boolean isText = focused instanceof TextInputControl
                || focused instanceof ComboBoxBase<?>
                || focused instanceof Spinner<?>;
        return !action.shortcuts().isEmpty()
                && (window.getProperties().containsKey(KEEPS_KEYS)
                        || (isText && FocusedField.COMMANDS.contains(action.name())));
    }
}
