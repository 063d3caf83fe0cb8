package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import javafx.beans.InvalidationListener;
import javafx.beans.NamedArg;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.HostAssets;
import org.markupfx.control.internal.HostSource;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.control.internal.actions.Action;
import org.markupfx.control.internal.look.Styling;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.SelectionState;
import org.markupfx.core.ToolbarContents;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.js.EngineFiles;

/**
 * A WYSIWYG editor for a small, clean subset of HTML.
 *
 * <pre>{@code
 * MarkupEditorView editor = new MarkupEditorView("<p>Hello</p>");
 * stage.setScene(new Scene(editor));
 * String html = editor.getHtml();
 * }</pre>
 *
 * <p>This class has the editor's life and settings; its commands are in the interfaces that it implements. A command that
 * does not apply changes nothing. Commands made before the editor is ready are kept, and run in order.
 *
 * <p>Use it on the JavaFX application thread; a call from another throws {@link IllegalStateException}. A null argument
 * throws {@link NullPointerException}, unless the parameter is marked as nullable.
 */
public final class MarkupEditorView extends Control
        implements ContentCommands,
                SelectionCommands,
                TextCommands,
                InsertCommands,
                TableCommands,
                ClipboardCommands,
                SearchCommands {
    private final ObjectProperty<@Nullable MarkupDelegate> delegate =
            new SimpleObjectProperty<>(this, "delegate", null);
    private final BooleanProperty editable = new SimpleBooleanProperty(this, "editable", true);
    private final StringProperty promptText = new SimpleStringProperty(this, "promptText", "");
    private final DoubleProperty zoom = new SimpleDoubleProperty(this, "zoom", 1);
    private final ObjectProperty<@Nullable Path> baseDirectory =
            new SimpleObjectProperty<>(this, "baseDirectory", null);
    private final BooleanProperty localImagesAllowed = new SimpleBooleanProperty(this, "localImagesAllowed", false);
    private final BooleanProperty remoteImagesAllowed = new SimpleBooleanProperty(this, "remoteImagesAllowed", true);
    private final BooleanProperty typingShortcutsEnabled =
            new SimpleBooleanProperty(this, "typingShortcutsEnabled", true);
    private final BooleanProperty sizeToContent = new SimpleBooleanProperty(this, "sizeToContent", false);
    private final BooleanProperty windowingEnabled = new SimpleBooleanProperty(this, "windowingEnabled", true);
    private final ObjectProperty<EditorTheme> theme = new SimpleObjectProperty<>(this, "theme", EditorTheme.AUTO);
    private final ObjectProperty<ToolbarContents> toolbarContents =
            new SimpleObjectProperty<>(this, "toolbarContents", ToolbarContents.DEFAULT);
    private final ObjectProperty<ToolbarStyle> toolbarStyle =
            new SimpleObjectProperty<>(this, "toolbarStyle", ToolbarStyle.LABELED);
    private final ObjectProperty<ToolbarPosition> toolbarPosition =
            new SimpleObjectProperty<>(this, "toolbarPosition", ToolbarPosition.TOP);
    private final ObjectProperty<@Nullable ResourceBundle> labels = new SimpleObjectProperty<>(this, "labels", null);
    private final ObservableList<CustomAction> customActions = FXCollections.observableArrayList();
    private final ObservableList<PageSource> userStylesheets = FXCollections.observableArrayList();
    private final ObservableList<PageSource> userScripts = FXCollections.observableArrayList();
    private final ObservableMap<String, URL> resources = FXCollections.observableHashMap();
    private final Set<String> linkSchemes = new HashSet<>(LinkPolicy.DEFAULT.schemes());
    private final MarkupCoordinator coordinator;
    /** Held here, because actions hold it weakly: one action can outlive the editors that it was given to. */
    private final InvalidationListener onActionDisabled =
            unused -> coordinator().actions().stateChanged();

    private @Nullable MarkupToolbar toolbar;

    /** Creates an editor with an empty document. */
    public MarkupEditorView() {
        this("");
    }

    /** Creates an editor with a document. */
    public MarkupEditorView(@NamedArg("html") String html) {
        this(html, EngineFiles.page());
    }

    MarkupEditorView(String html, URL page) {
        MarkupCoordinator.checkThread();
        getStyleClass().add("markup-editor-view");
        setFocusTraversable(false);
        coordinator = new MarkupCoordinator(
                this,
                new HostAssets.Sources(() -> open(userStylesheets), () -> open(userScripts)),
                () -> customActions.stream().map(action -> action.bindTo(this)).toList());
        customActions.addListener(this::customActionsChanged);
        coordinator
                .webView()
                .focusedProperty()
                .addListener(
                        (Observable unused) -> setFocused(coordinator.webView().isFocused()));
        setHtml(html);
        coordinator.start(page);
    }

    /** Whether the page has loaded and commands take effect at once. */
    public ReadOnlyBooleanProperty readyProperty() {
        return onFxThread(coordinator).readyProperty();
    }

    public boolean isReady() {
        return readyProperty().get();
    }

    /** Completes on the JavaFX application thread when the editor is ready, or fails with the reason why it cannot be. */
    public CompletionStage<MarkupEditorView> whenReady() {
        return onFxThread(coordinator).whenReady();
    }

    /** Frees the page, and takes the editor out of shared toolbars and menus. Commands then throw {@link IllegalStateException}. */
    public void dispose() {
        onFxThread(coordinator).dispose();
    }

    /**
     * The document as HTML. An edit invalidates it, and it is serialised only when it is read. It can be bound both ways:
     * a value that equals the document changes nothing, and another starts a new document with the caret left in place.
     */
    public StringProperty htmlProperty() {
        return onFxThread(coordinator).content().property();
    }

    // These two are declared here as well, where FXML and other bean tools look for them.
    @Override
    public String getHtml() {
        return ContentCommands.super.getHtml();
    }

    @Override
    public void setHtml(String html) {
        ContentCommands.super.setHtml(html);
    }

    /** Whether the document differs from the one last set or marked as saved. Undoing back to that clears it. */
    public ReadOnlyBooleanProperty modifiedProperty() {
        return onFxThread(coordinator).modifiedProperty();
    }

    public boolean isModified() {
        return modifiedProperty().get();
    }

    /** What is true at the selection. */
    public ReadOnlyObjectProperty<SelectionState> selectionStateProperty() {
        return onFxThread(coordinator).selectionStateProperty();
    }

    public SelectionState getSelectionState() {
        return selectionStateProperty().get();
    }

    /** Which match of how many is selected. */
    public ReadOnlyObjectProperty<SearchStatus> searchStatusProperty() {
        return onFxThread(coordinator).searchStatusProperty();
    }

    public SearchStatus getSearchStatus() {
        return searchStatusProperty().get();
    }

    /** Who hears what happens in the editor; null for nobody. */
    public ObjectProperty<@Nullable MarkupDelegate> delegateProperty() {
        return onFxThread(delegate);
    }

    public @Nullable MarkupDelegate getDelegate() {
        return delegateProperty().get();
    }

    public void setDelegate(@Nullable MarkupDelegate value) {
        delegateProperty().set(value);
    }

    /**
     * Whether the document can be edited. When not, commands do nothing, but it can still be set, selected, searched
     * and copied.
     */
    public BooleanProperty editableProperty() {
        return onFxThread(editable);
    }

    public boolean isEditable() {
        return editableProperty().get();
    }

    public void setEditable(boolean value) {
        editableProperty().set(value);
    }

    /** The hint that an empty document shows. */
    public StringProperty promptTextProperty() {
        return onFxThread(promptText);
    }

    public String getPromptText() {
        return Objects.requireNonNullElse(promptTextProperty().get(), "");
    }

    public void setPromptText(String value) {
        promptTextProperty().set(requireNonNull(value, "promptText"));
    }

    /** The scale of the document, 1 by default. The toolbar keeps its size. */
    public DoubleProperty zoomProperty() {
        return onFxThread(zoom);
    }

    public double getZoom() {
        return zoomProperty().get();
    }

    public void setZoom(double value) {
        if (!(value >= 0.1 && value <= 10)) {
            throw new IllegalArgumentException("zoom must be from 0.1 to 10, not " + value);
        }
        zoomProperty().set(value);
    }

    /**
     * The folder that relative image sources refer to, and that new local images are written to; null for a temporary
     * one.
     */
    public ObjectProperty<@Nullable Path> baseDirectoryProperty() {
        return onFxThread(baseDirectory);
    }

    public @Nullable Path getBaseDirectory() {
        return baseDirectoryProperty().get();
    }

    public void setBaseDirectory(@Nullable Path value) {
        baseDirectoryProperty().set(value);
    }

    /**
     * Whether chosen, pasted and dropped images become files in the image directory. By default they are embedded, and
     * no file chooser is offered.
     */
    public BooleanProperty localImagesAllowedProperty() {
        return onFxThread(localImagesAllowed);
    }

    public boolean isLocalImagesAllowed() {
        return localImagesAllowedProperty().get();
    }

    public void setLocalImagesAllowed(boolean value) {
        localImagesAllowedProperty().set(value);
    }

    /**
     * Whether images are loaded from the network, as they are by default. When not, they show as placeholders and are
     * still saved.
     */
    public BooleanProperty remoteImagesAllowedProperty() {
        return onFxThread(remoteImagesAllowed);
    }

    public boolean isRemoteImagesAllowed() {
        return remoteImagesAllowedProperty().get();
    }

    public void setRemoteImagesAllowed(boolean value) {
        remoteImagesAllowedProperty().set(value);
    }

    /**
     * Whether typed Markdown, such as {@code # } or {@code **bold**}, is turned into formatting, as it is by default.
     */
    public BooleanProperty typingShortcutsEnabledProperty() {
        return onFxThread(typingShortcutsEnabled);
    }

    public boolean isTypingShortcutsEnabled() {
        return typingShortcutsEnabledProperty().get();
    }

    public void setTypingShortcutsEnabled(boolean value) {
        typingShortcutsEnabledProperty().set(value);
    }

    /**
     * Whether the height follows the document, up to the maximum height. The wheel then scrolls what the editor is in.
     */
    public BooleanProperty sizeToContentProperty() {
        return onFxThread(sizeToContent);
    }

    public boolean isSizeToContent() {
        return sizeToContentProperty().get();
    }

    public void setSizeToContent(boolean value) {
        sizeToContentProperty().set(value);
    }

    /**
     * Whether a long document is drawn only near the view and the selection, as it is by default, which keeps it fast.
     * Switch it off for scripts or style sheets that need every block on the page.
     */
    public BooleanProperty windowingEnabledProperty() {
        return onFxThread(windowingEnabled);
    }

    public boolean isWindowingEnabled() {
        return windowingEnabledProperty().get();
    }

    public void setWindowingEnabled(boolean value) {
        windowingEnabledProperty().set(value);
    }

    /** Light or dark; by default, like the surrounding JavaFX theme. */
    public ObjectProperty<EditorTheme> themeProperty() {
        return onFxThread(theme);
    }

    public EditorTheme getTheme() {
        return Objects.requireNonNullElse(themeProperty().get(), EditorTheme.AUTO);
    }

    public void setTheme(EditorTheme value) {
        themeProperty().set(requireNonNull(value, "theme"));
    }

    /** The actions that the toolbar, the menus and the keys offer. */
    public ObjectProperty<ToolbarContents> toolbarContentsProperty() {
        return onFxThread(toolbarContents);
    }

    public ToolbarContents getToolbarContents() {
        return Objects.requireNonNullElse(toolbarContentsProperty().get(), ToolbarContents.DEFAULT);
    }

    public void setToolbarContents(ToolbarContents value) {
        toolbarContentsProperty().set(requireNonNull(value, "toolbarContents"));
    }

    /** How much room the toolbar takes; labeled by default. */
    public ObjectProperty<ToolbarStyle> toolbarStyleProperty() {
        return onFxThread(toolbarStyle);
    }

    public ToolbarStyle getToolbarStyle() {
        return Objects.requireNonNullElse(toolbarStyleProperty().get(), ToolbarStyle.LABELED);
    }

    public void setToolbarStyle(ToolbarStyle value) {
        toolbarStyleProperty().set(requireNonNull(value, "toolbarStyle"));
    }

    /** Where the editor's own toolbar is; at the top by default. */
    public ObjectProperty<ToolbarPosition> toolbarPositionProperty() {
        return onFxThread(toolbarPosition);
    }

    public ToolbarPosition getToolbarPosition() {
        return Objects.requireNonNullElse(toolbarPositionProperty().get(), ToolbarPosition.TOP);
    }

    public void setToolbarPosition(ToolbarPosition value) {
        toolbarPositionProperty().set(requireNonNull(value, "toolbarPosition"));
    }

    /** Replaces the built-in English labels. A key that it lacks keeps the built-in text. */
    public ObjectProperty<@Nullable ResourceBundle> labelsProperty() {
        return onFxThread(labels);
    }

    public @Nullable ResourceBundle getLabels() {
        return labelsProperty().get();
    }

    public void setLabels(@Nullable ResourceBundle value) {
        labelsProperty().set(value);
    }

    /** The editor's own toolbar, to add nodes to. */
    public MarkupToolbar getToolbar() {
        MarkupCoordinator.checkThread();
        if (toolbar == null) {
            toolbar = new MarkupToolbar(this);
        }
        return toolbar;
    }

    /** The host's actions. */
    public ObservableList<CustomAction> getCustomActions() {
        return onFxThread(customActions);
    }

    /** The keys of a built-in action. Tooltips and menus show the first. */
    public List<KeyCombination> getShortcuts(MarkupAction action) {
        return usableCoordinator().actions().shortcuts(requireNonNull(action, "action"));
    }

    /** Gives a built-in action these keys and no others. An action that had one of them loses it. */
    public void setShortcuts(MarkupAction action, KeyCombination... keys) {
        usableCoordinator().actions().rebind(requireNonNull(action, "action"), List.of(requireNonNull(keys, "keys")));
    }

    /** Does what the action's button or key would, which may open a dialog; nothing if it is left out or does not apply. */
    public void perform(MarkupAction action) {
        requireNonNull(action, "action");
        usableCoordinator().inOrder(() -> coordinator.actions().find(action).ifPresent(Action::perform));
    }

    /** Style sheets for the document, which apply after the built-in one. */
    public ObservableList<PageSource> getUserStylesheets() {
        return onFxThread(userStylesheets);
    }

    /** Scripts for the page. Each runs once, and is trusted: add only your own. Removing one does not undo it. */
    public ObservableList<PageSource> getUserScripts() {
        return onFxThread(userScripts);
    }

    /**
     * Calls a function that a script registered with {@code MU.register}. Arguments go as JSON, so they are strings,
     * numbers, booleans, null, and lists and maps of those. The stage gives the result as JSON.
     */
    public CompletionStage<String> callScript(String function, @Nullable Object... args) {
        return usableCoordinator()
                .assets()
                .callScript(requireNonNull(function, "function"), requireNonNull(args, "args"));
    }

    /** Images and fonts of the host's, by the names that an image's {@code src} or a style sheet's {@code url()} uses. */
    public ObservableMap<String, URL> getResources() {
        return onFxThread(resources);
    }

    /**
     * The schemes that links may have: http, https, mailto and tel, and those that the host adds before it sets a
     * document. The schemes javascript, vbscript and data are never allowed.
     */
    public Set<String> getLinkSchemes() {
        return onFxThread(linkSchemes);
    }

    /** Puts the caret in the document. */
    @Override
    public void requestFocus() {
        // The page joins the scene with the skin, which is otherwise made only at the next pulse.
        if (onFxThread(getScene()) != null && coordinator.webView().getScene() == null) {
            applyCss();
        }
        coordinator.webView().requestFocus();
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new MarkupEditorSkin(this);
    }

    @Override
    public String getUserAgentStylesheet() {
        return Styling.STYLESHEET;
    }

    MarkupCoordinator coordinator() {
        return coordinator;
    }

    MarkupCoordinator usableCoordinator() {
        return coordinator.checkUsable();
    }

    private void customActionsChanged(ListChangeListener.Change<? extends CustomAction> change) {
        while (change.next()) {
            change.getAddedSubList()
                    .forEach(action ->
                            action.disabledProperty().addListener(new WeakInvalidationListener(onActionDisabled)));
        }
        coordinator.actions().offerChanged();
    }

    private static List<HostSource> open(List<PageSource> sources) {
        return sources.stream().map(PageSource::toHostSource).toList();
    }

    private static <T> T onFxThread(T member) {
        MarkupCoordinator.checkThread();
        return member;
    }
}
