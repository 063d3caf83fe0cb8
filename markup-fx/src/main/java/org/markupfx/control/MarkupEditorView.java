package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import javafx.beans.InvalidationListener;
import javafx.beans.NamedArg;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.look.Styling;
import org.markupfx.control.internal.engine.ControlLibraries;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.NonNullCollections;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.SelectionState;
import org.markupfx.core.ToolbarContents;
import org.markupfx.core.internal.bridge.OperatingSystem;

/**
 * A WYSIWYG editor for a small, clean subset of HTML.
 *
 * <pre>{@code
 * MarkupEditorView editor = new MarkupEditorView("<p>Hello</p>");
 * stage.setScene(new Scene(editor));
 * String html = editor.getHtml();
 * }</pre>
 *
 * <p>This class has the editor's lifecycle and settings; its commands are in the interfaces that it implements. A command that
 * does not apply changes nothing. Commands made before the editor is ready are kept, and run in order.
 *
 * <p>It can be made and set up on any thread. Once it has begun to load, a call from any but the JavaFX application
 * thread throws {@link IllegalStateException}. A null argument throws {@link NullPointerException}, unless the parameter
 * is marked as nullable, and so does adding null to one of the editor's collections.
 *
 * <p>Setting a number property out of its range throws {@link IllegalArgumentException}. When a binding supplies such a
 * value, the exception goes to the thread's uncaught exception handler, and the property keeps its last good value. Null in
 * an object or string property means its default.
 */
public non-sealed class MarkupEditorView extends Control
        implements ContentCommands,
                SelectionCommands,
                TextCommands,
                InsertCommands,
                TableCommands,
                ClipboardCommands,
                SearchCommands,
                ExtensionCommands,
                TextStyleCommands,
                RegionCommands,
                AssistCommands,
                MarkCommands,
                SourceCommands {
    private static final PseudoClass READ_ONLY = PseudoClass.getPseudoClass("readonly");

    private final ObjectProperty<@Nullable MarkupDelegate> delegate =
            new SimpleObjectProperty<>(this, "delegate", null);
    private final ObjectProperty<ToolbarPosition> toolbarPosition =
            new SimpleObjectProperty<>(this, "toolbarPosition", ToolbarPosition.TOP);
    private final ObservableList<CustomAction> customActions = NonNullCollections.list("customActions");
    final ObservableList<PageSource> userStylesheets = NonNullCollections.list("userStylesheets");
    final ObservableList<PageSource> userScripts = NonNullCollections.list("userScripts");
    private final HostSettings settings;
    private final EditorParts parts;
    /** Held here, because actions hold it weakly: one action can outlive the editors that it was given to. */
    private final InvalidationListener onActionDisabled =
            unused -> parts().actionViews.stateChanged();

    private @Nullable MarkupToolbar toolbar;

    /** Creates an editor with an empty document. */
    @SuppressWarnings("this-escape")
    public MarkupEditorView() {
        this("");
    }

    /** Creates an editor with a document. */
    @SuppressWarnings("this-escape")
    public MarkupEditorView(@NamedArg("html") String html) {
        this(html, PageAssets.standard(), OperatingSystem.current());
    }

    MarkupEditorView(String html, PageAssets assets, OperatingSystem system) {
        ControlLibraries.check();
        getStyleClass().add("markup-editor-view");
        setFocusTraversable(false);
        settings = new HostSettings(this, system);
        parts = new EditorParts(this, settings, assets);
        customActions.addListener(this::customActionsChanged);
        settings.editable.addListener((unused, old, editable) -> pseudoClassStateChanged(READ_ONLY, !editable));
        // A label's mnemonic fires this at a node that is not traversable itself.
        addEventHandler(ActionEvent.ACTION, action -> {
            if (action.getTarget() == this) {
                requestFocus();
                action.consume();
            }
        });
        // Not by setHtml, which a subclass may override and whose fields are not yet set.
        parts.loader.setHtml(requireNonNull(html, "html"), false);
        parts.lifecycle.begin();
    }

    /** Whether the page has loaded and commands take effect at once. */
    public ReadOnlyBooleanProperty readyProperty() {
        return checked(parts).engine.readyProperty();
    }

    public boolean isReady() {
        return readyProperty().get();
    }

    /**
     * Completes on the JavaFX application thread when the editor is ready, or fails with the reason why it cannot be. Any
     * thread may ask. An editor that was made on another thread starts to load when it is shown, when the JavaFX thread
     * first uses it, when a thread blocks on this stage, or when the thread that asked has ended or gone idle.
     */
    public CompletionStage<MarkupEditorView> whenReady() {
        return parts.lifecycle.whenReady();
    }

    /** Frees the page, and takes the editor out of shared toolbars and menus. Commands then throw {@link IllegalStateException}. */
    public void dispose() {
        checked(parts).lifecycle.dispose();
    }

    /**
     * The document as HTML. An edit invalidates it, and it is serialised only when it is read. It can be bound both ways:
     * a value that equals the document changes nothing, and another starts a new document with the caret left in place.
     * A newly bound property is always a new document, shown from its top. Cleaning alone never writes to it.
     */
    public StringProperty htmlProperty() {
        return withSourceApplied().properties.html();
    }

    /** The document as Markdown. It is as lazy as {@link #htmlProperty()}, and binds in the same way. */
    public StringProperty markdownProperty() {
        return withSourceApplied().properties.markdown();
    }

    // These four are declared here as well, where FXML and other bean tools look for them.
    @Override
    public String getHtml() {
        return ContentCommands.super.getHtml();
    }

    @Override
    public void setHtml(String html) {
        ContentCommands.super.setHtml(html);
    }

    @Override
    public String getMarkdown() {
        return ContentCommands.super.getMarkdown();
    }

    @Override
    public void setMarkdown(String markdown) {
        ContentCommands.super.setMarkdown(markdown);
    }

    /** Whether the document differs from the one last set or marked as saved. Undoing back to that clears it. */
    public ReadOnlyBooleanProperty modifiedProperty() {
        return withSourceApplied().state.modifiedProperty();
    }

    public boolean isModified() {
        return modifiedProperty().get();
    }

    /** Whether the user has put in nothing but white space and empty blocks. Locked regions do not count. True until the editor is ready. */
    public ReadOnlyBooleanProperty emptyProperty() {
        return withSourceApplied().state.emptyProperty();
    }

    public boolean isEmpty() {
        return emptyProperty().get();
    }

    /**
     * The most characters (code points) of text outside locked regions; by default {@link Integer#MAX_VALUE}. An edit that
     * would pass it is refused, and {@link MarkupDelegate#markupMaxLengthReached} is told. A document that is set may be
     * longer, and can then be shortened.
     */
    public IntegerProperty maxLengthProperty() {
        return checked(settings.maxLength);
    }

    public int getMaxLength() {
        return maxLengthProperty().get();
    }

    public void setMaxLength(int value) {
        maxLengthProperty().set(value);
    }

    /** Whether documents may have colours, fonts and sizes, and the toolbar and menus offer them; by default not. Switched off, they stay in the document until another is set. */
    public BooleanProperty textStylesAllowedProperty() {
        return checked(settings.textStylesAllowed);
    }

    public boolean isTextStylesAllowed() {
        return textStylesAllowedProperty().get();
    }

    public void setTextStylesAllowed(boolean value) {
        textStylesAllowedProperty().set(value);
    }

    /**
     * Whether documents may have layout, and the toolbar and menus offer it; by default not, and never in Markdown mode. That is
     * floats, captions, widths, spacing, list letters, page breaks, anchors, and the document's own font and colours. Switched
     * off, it stays in the document until another is set.
     */
    public BooleanProperty layoutAllowedProperty() {
        return checked(settings.layoutAllowed);
    }

    public boolean isLayoutAllowed() {
        return layoutAllowedProperty().get();
    }

    public void setLayoutAllowed(boolean value) {
        layoutAllowedProperty().set(value);
    }

    /** Whether documents may have video, audio and frames; by default not. The editor shows each as a card with its address, and loads none. */
    public BooleanProperty embedsAllowedProperty() {
        return checked(settings.embedsAllowed);
    }

    public boolean isEmbedsAllowed() {
        return embedsAllowedProperty().get();
    }

    public void setEmbedsAllowed(boolean value) {
        embedsAllowedProperty().set(value);
    }

    /** Whether the toolbar, the menus and the keys offer the source view; by default not. */
    public BooleanProperty sourceViewAllowedProperty() {
        return checked(settings.sourceViewAllowed);
    }

    public boolean isSourceViewAllowed() {
        return sourceViewAllowedProperty().get();
    }

    public void setSourceViewAllowed(boolean value) {
        sourceViewAllowedProperty().set(value);
    }

    /** Whether documents may have regions; by default not, so that no document can lock its text unasked. */
    public BooleanProperty regionsAllowedProperty() {
        return checked(settings.regionsAllowed);
    }

    public boolean isRegionsAllowed() {
        return regionsAllowedProperty().get();
    }

    public void setRegionsAllowed(boolean value) {
        regionsAllowedProperty().set(value);
    }

    /** Whether formulas are drawn and offered, and {@code $x$} in Markdown that is then set is one; by default not. They survive either way. */
    public BooleanProperty formulasAllowedProperty() {
        return checked(settings.formulasAllowed);
    }

    public boolean isFormulasAllowed() {
        return formulasAllowedProperty().get();
    }

    public void setFormulasAllowed(boolean value) {
        formulasAllowedProperty().set(value);
    }

    /**
     * For a host whose documents are Markdown; by default off. The editor then offers what Markdown can say, shows the boxes and
     * marker lines of other dialects, and saves what a person would have typed. Set it before the document.
     */
    public BooleanProperty markdownModeProperty() {
        return checked(settings.markdownMode);
    }

    public boolean isMarkdownMode() {
        return markdownModeProperty().get();
    }

    public void setMarkdownMode(boolean value) {
        markdownModeProperty().set(value);
    }

    /** What is true at the selection. */
    public ReadOnlyObjectProperty<SelectionState> selectionStateProperty() {
        return checked(parts).state.selectionProperty();
    }

    public SelectionState getSelectionState() {
        return selectionStateProperty().get();
    }

    /** Which match of how many is selected. */
    public ReadOnlyObjectProperty<SearchStatus> searchStatusProperty() {
        return checked(parts).state.searchProperty();
    }

    public SearchStatus getSearchStatus() {
        return searchStatusProperty().get();
    }

    /** Who hears what happens in the editor; null for nobody. */
    public ObjectProperty<@Nullable MarkupDelegate> delegateProperty() {
        return checked(delegate);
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
        return checked(settings.editable);
    }

    public boolean isEditable() {
        return editableProperty().get();
    }

    public void setEditable(boolean value) {
        editableProperty().set(value);
    }

    /** The hint that an empty document shows. */
    public StringProperty promptTextProperty() {
        return checked(settings.promptText);
    }

    public String getPromptText() {
        return checked(settings).promptText();
    }

    public void setPromptText(String value) {
        promptTextProperty().set(requireNonNull(value, "promptText"));
    }

    /** The scale of the document, from 0.1 to 10; 1 by default. The toolbar keeps its size. */
    public DoubleProperty zoomProperty() {
        return checked(settings.zoom);
    }

    public double getZoom() {
        return zoomProperty().get();
    }

    public void setZoom(double value) {
        zoomProperty().set(value);
    }

    /**
     * The folder that relative image sources refer to, and that new local images are written to; null for a temporary
     * one.
     */
    public ObjectProperty<@Nullable Path> baseDirectoryProperty() {
        return checked(settings.baseDirectory);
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
        return checked(settings.localImagesAllowed);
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
        return checked(settings.remoteImagesAllowed);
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
        return checked(settings.typingShortcutsEnabled);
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
        return checked(settings.sizeToContent);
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
        return checked(settings.windowingEnabled);
    }

    public boolean isWindowingEnabled() {
        return windowingEnabledProperty().get();
    }

    public void setWindowingEnabled(boolean value) {
        windowingEnabledProperty().set(value);
    }

    /** Light or dark; by default, like the surrounding JavaFX theme. */
    public ObjectProperty<EditorTheme> themeProperty() {
        return checked(settings.theme);
    }

    public EditorTheme getTheme() {
        return checked(settings).theme();
    }

    public void setTheme(EditorTheme value) {
        themeProperty().set(requireNonNull(value, "theme"));
    }

    /** The actions that the toolbar, the menus and the keys offer. */
    public ObjectProperty<ToolbarContents> toolbarContentsProperty() {
        return checked(settings.toolbarContents);
    }

    public ToolbarContents getToolbarContents() {
        return checked(settings).toolbarContents();
    }

    public void setToolbarContents(ToolbarContents value) {
        toolbarContentsProperty().set(requireNonNull(value, "toolbarContents"));
    }

    /** How much room the toolbar takes; labeled by default. */
    public ObjectProperty<ToolbarStyle> toolbarStyleProperty() {
        return checked(settings.toolbarStyle);
    }

    public ToolbarStyle getToolbarStyle() {
        return checked(settings).toolbarStyle();
    }

    public void setToolbarStyle(ToolbarStyle value) {
        toolbarStyleProperty().set(requireNonNull(value, "toolbarStyle"));
    }

    /** Where the editor's own toolbar is; at the top by default. */
    public ObjectProperty<ToolbarPosition> toolbarPositionProperty() {
        return checked(toolbarPosition);
    }

    public ToolbarPosition getToolbarPosition() {
        return Objects.requireNonNullElse(toolbarPositionProperty().get(), ToolbarPosition.TOP);
    }

    public void setToolbarPosition(ToolbarPosition value) {
        toolbarPositionProperty().set(requireNonNull(value, "toolbarPosition"));
    }

    /** Replaces the built-in English labels. A key that it lacks keeps the built-in text. */
    public ObjectProperty<@Nullable ResourceBundle> labelsProperty() {
        return checked(settings.labelBundle);
    }

    public @Nullable ResourceBundle getLabels() {
        return labelsProperty().get();
    }

    public void setLabels(@Nullable ResourceBundle value) {
        labelsProperty().set(value);
    }

    /** The editor's own toolbar, to add nodes to. */
    public MarkupToolbar getToolbar() {
        parts.engine.checkThread();
        if (toolbar == null) {
            toolbar = new MarkupToolbar(this);
        }
        return toolbar;
    }

    /** The host's actions. */
    public ObservableList<CustomAction> getCustomActions() {
        return checked(customActions);
    }

    /** The keys of a built-in action. Tooltips and menus show the first. */
    public List<KeyCombination> getShortcuts(MarkupAction action) {
        return usableParts().actions.shortcuts().of(requireNonNull(action, "action"));
    }

    /** Gives a built-in action these keys and no others. An action that had one of them loses it. */
    public void setShortcuts(MarkupAction action, KeyCombination... keys) {
        usableParts()
                .actions
                .shortcuts()
                .rebind(requireNonNull(action, "action"), List.of(requireNonNull(keys, "keys")));
        parts.actionViews.actionsChanged();
    }

    /** Does what the action's button or key would, which may open a dialog; nothing if it is left out or does not apply. */
    public void perform(MarkupAction action) {
        requireNonNull(action, "action");
        usableParts().engine.runWhenReady(() -> parts.actions.find(action).ifPresent(Action::perform));
    }

    /** Style sheets for the document, which apply after the built-in one. */
    public ObservableList<PageSource> getUserStylesheets() {
        return checked(userStylesheets);
    }

    /** Scripts for the page. Each runs once, and is trusted: add only your own. Removing one does not undo it. */
    public ObservableList<PageSource> getUserScripts() {
        return checked(userScripts);
    }

    /**
     * Calls a function that a script registered with {@code MU.register}. Arguments go as JSON, so they are strings,
     * numbers, booleans, null, and lists and maps of those. The stage gives the result as JSON.
     */
    public CompletionStage<String> callScript(String function, @Nullable Object... args) {
        parts.lifecycle.watch();
        return usableParts().scripts.call(requireNonNull(function, "function"), requireNonNull(args, "args"));
    }

    /**
     * Whether a screen reader is told of the caret, the selection and the lines, and of each heading, list, table and link that the
     * caret enters. Without it, one gets only the editor's name and text. By default it is off, unless the system property
     * {@code markupfx.screenReaderMode} is {@code true}.
     */
    public BooleanProperty screenReaderModeProperty() {
        return checked(settings.screenReaderMode);
    }

    public boolean isScreenReaderMode() {
        return screenReaderModeProperty().get();
    }

    public void setScreenReaderMode(boolean value) {
        screenReaderModeProperty().set(value);
    }

    /** Images and fonts of the host's, by the names that an image's {@code src} or a style sheet's {@code url()} uses. */
    public ObservableMap<String, URL> getResources() {
        return checked(settings.resources);
    }

    /**
     * The schemes that links may have: http, https, mailto and tel, and those that the host adds before it sets a
     * document. The schemes javascript, vbscript and data are never allowed.
     */
    public Set<String> getLinkSchemes() {
        return checked(settings.linkSchemes);
    }

    /** Puts the caret in the document. */
    @Override
    public void requestFocus() {
        checked(parts)
                .source
                .shown()
                .ifPresentOrElse(pane -> pane.editor.requestFocus(), parts.lifecycle::requestFocus);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new MarkupEditorSkin(this);
    }

    @Override
    public String getUserAgentStylesheet() {
        return Styling.STYLESHEET;
    }

    void showFocused(boolean focused) {
        setFocused(focused);
    }

    EditorParts parts() {
        return parts;
    }

    EditorParts usableParts() {
        if (checked(parts).engine.isDisposed()) {
            throw new IllegalStateException("The editor has been disposed");
        }
        return withSourceApplied();
    }

    private EditorParts withSourceApplied() {
        checked(parts).source.catchUp();
        return parts;
    }

    private void customActionsChanged(ListChangeListener.Change<? extends CustomAction> change) {
        while (change.next()) {
            change.getAddedSubList()
                    .forEach(action ->
                            action.disabledProperty().addListener(new WeakInvalidationListener(onActionDisabled)));
        }
        parts.actionViews.actionsChanged();
    }

    private <T> T checked(T member) {
        parts.engine.checkThread();
        return member;
    }
}
