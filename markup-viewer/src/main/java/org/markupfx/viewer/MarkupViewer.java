package org.markupfx.viewer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.FindDirection;
import org.markupfx.core.SearchOption;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.text.TextWriter;
import org.markupfx.viewer.internal.document.Destinations;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Excerpt;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.document.Search;
import org.markupfx.viewer.internal.input.Copying;
import org.markupfx.viewer.internal.pictures.PictureSources;

/**
 * Shows HTML or Markdown as the editor does, but read-only and with ordinary JavaFX nodes. It is light enough for each message of a
 * chat, or each cell of a list.
 *
 * <pre>{@code
 * MarkupViewer viewer = new MarkupViewer();
 * viewer.setMarkdown("See the **[manual](https://example.org)**.");
 * viewer.setOnLinkActivated(event -> getHostServices().showDocument(event.getHref()));
 * }</pre>
 *
 * <p>Its preferred height is that of its document at the width that it is given. With less, it scrolls. It has no background of its
 * own, and is light or dark to suit what is behind it. Its style class is {@code markup-viewer}.
 *
 * <p>Like any node, it can be made and given a document on any thread, and is used on the JavaFX thread once it is in a window. It
 * need not be disposed.
 */
public final class MarkupViewer extends Control {
    private static final String STYLE_SHEET =
            requireNonNull(MarkupViewer.class.getResource("viewer.css")).toExternalForm();

    final ViewerContent content = new ViewerContent(this, this::isFollowEnd);
    final Search search = new Search(content.document);

    private final OperatingSystem system;
    private final ObjectProperty<DocumentFormat> documentFormat =
            new SimpleObjectProperty<>(this, "documentFormat", DocumentFormat.DEFAULT) {
                @Override
                protected void invalidated() {
                    content.setFormat(requireNonNullElse(get(), DocumentFormat.DEFAULT));
                }
            };
    private final BooleanProperty followEnd = new SimpleBooleanProperty(this, "followEnd");
    private final BooleanProperty remoteImagesAllowed = new SimpleBooleanProperty(this, "remoteImagesAllowed", true);
    private final ObjectProperty<@Nullable Path> baseDirectory = new SimpleObjectProperty<>(this, "baseDirectory");
    private final ObservableMap<String, URL> resources = FXCollections.observableHashMap();
    private final ObjectProperty<@Nullable ResourceBundle> labels = new SimpleObjectProperty<>(this, "labels");
    private final ObjectProperty<@Nullable CodeHighlighter> codeHighlighter =
            new SimpleObjectProperty<>(this, "codeHighlighter");
    private final ObjectProperty<@Nullable Function<ExtensionElement, @Nullable Node>> nodeFactory =
            new SimpleObjectProperty<>(this, "nodeFactory");
    private final ObjectProperty<@Nullable EventHandler<LinkEvent>> onLinkActivated =
            handler("onLinkActivated", LinkEvent.ACTIVATED);
    private final ObjectProperty<@Nullable EventHandler<TaskEvent>> onTaskToggled =
            handler("onTaskToggled", TaskEvent.TOGGLED);
    private final ReadOnlyStringWrapper selectedText = new ReadOnlyStringWrapper(this, "selectedText");
    private final ReadOnlyObjectWrapper<SearchStatus> searchStatus = new ReadOnlyObjectWrapper<>(this, "searchStatus");

    /** Creates a viewer that shows nothing. */
    public MarkupViewer() {
        this(OperatingSystem.current());
    }

    MarkupViewer(OperatingSystem system) {
        this.system = system;
        getStyleClass().add("markup-viewer");
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        Document document = content.document;
        selectedText.bind(Bindings.createStringBinding(
                () -> TextWriter.write(selection().blocks()), document.changed, document.selectionChanged));
        searchStatus.bind(Bindings.createObjectBinding(
                search::status, document.changed, document.selectionChanged, search.changed));
    }

    private <E extends Event> ObjectProperty<@Nullable EventHandler<E>> handler(String name, EventType<E> type) {
        return new SimpleObjectProperty<>(this, name) {
            @Override
            protected void invalidated() {
                setEventHandler(type, get());
            }
        };
    }

    /**
     * The document as HTML, from any source: it is cleaned as the editor cleans it. The viewer shows this or {@link #markdownProperty},
     * whichever was set last, and neither is converted to the other. Null counts as empty.
     *
     * <p>Setting a document that breaks a size limit throws {@link IllegalArgumentException}, and changes nothing. If it comes from
     * a binding, that is logged, and nothing is shown.
     */
    public StringProperty htmlProperty() {
        return content.html;
    }

    public String getHtml() {
        return htmlProperty().get();
    }

    public void setHtml(@Nullable String value) {
        htmlProperty().set(value);
    }

    /** The document as Markdown, with all that has been appended. The rules are those of {@link #htmlProperty}. */
    public StringProperty markdownProperty() {
        return content.markdown;
    }

    public String getMarkdown() {
        return markdownProperty().get();
    }

    public void setMarkdown(@Nullable String value) {
        markdownProperty().set(value);
    }

    /**
     * Adds the next piece of a stream, such as a language model's answer, to the Markdown. A piece can end anywhere, and costs as
     * much in a long document as in a short one. The selection and the scroll position stay. If HTML is shown, it starts a new
     * document.
     *
     * <p>Half-written syntax at the end is hidden until {@link #finishMarkdown} is called, or no piece has come for two seconds.
     *
     * @throws IllegalArgumentException if the piece would break a size limit; it is then not added
     * @throws IllegalStateException off the JavaFX thread, and while {@link #markdownProperty} is bound
     */
    public void appendMarkdown(String piece) {
        content.append(requireNonNull(piece, "piece"));
    }

    /** Says that a stream has ended. The viewer then shows exactly what {@link #setMarkdown} would show for all its pieces. */
    public void finishMarkdown() {
        content.showStreamAsItStands();
    }

    /**
     * Whether the end of a growing document is kept in view, by the viewer's own scroll bar or by the scroll pane or list around it.
     * That stops while the reader has scrolled away from the end. While it is true, a bound {@link #markdownProperty} that grows is
     * read as by {@link #appendMarkdown}. False by default.
     */
    public BooleanProperty followEndProperty() {
        return followEnd;
    }

    public boolean isFollowEnd() {
        return followEndProperty().get();
    }

    public void setFollowEnd(boolean value) {
        followEndProperty().set(value);
    }

    /** What a document may hold, such as colours and extensions. An editor's {@code getDocumentFormat()} makes the two agree. */
    public ObjectProperty<DocumentFormat> documentFormatProperty() {
        return documentFormat;
    }

    public DocumentFormat getDocumentFormat() {
        return documentFormatProperty().get();
    }

    public void setDocumentFormat(DocumentFormat value) {
        documentFormatProperty().set(requireNonNull(value, "documentFormat"));
    }

    /** The document as plain text, with a line for each paragraph or table row. */
    public String getText() {
        return TextWriter.write(content.document.blocks());
    }

    private Excerpt selection() {
        return Excerpt.of(content.document.root(), content.document.selection());
    }

    /** The selection as plain text; empty if nothing is selected. */
    public ReadOnlyStringProperty selectedTextProperty() {
        return selectedText.getReadOnlyProperty();
    }

    public String getSelectedText() {
        return selectedTextProperty().get();
    }

    /** Selects the whole document. */
    public void selectAll() {
        content.document.select(0, content.document.length());
    }

    /** Selects nothing. */
    public void deselect() {
        content.document.select(content.document.caret(), content.document.caret());
    }

    /** Copies the selection as HTML and as plain text. With nothing selected, the clipboard stays as it is. */
    public void copy() {
        if (!content.document.selection().isEmpty()) {
            Copying.formatted(selection().withNotesFrom(content.document.blocks()), pictureSources());
        }
    }

    /** Copies the selection as Markdown. With nothing selected, the clipboard stays as it is. */
    public void copyAsMarkdown() {
        if (!content.document.selection().isEmpty()) {
            Copying.asMarkdown(selection().withNotesFrom(content.document.blocks()), content.rules());
        }
    }

    /**
     * Marks each match of a literal text, in this document and in those that are shown later. It scrolls nothing. Case is ignored
     * unless an option says otherwise. An empty text takes the marks away.
     */
    public void markMatches(String text, SearchOption... options) {
        search.start(requireNonNull(text, "text"), List.of(options));
    }

    /** Selects the marked match after or before the selection, wrapping around, and scrolls to it. It opens details that hide it. */
    public void selectMatch(FindDirection direction) {
        search.next(requireNonNull(direction, "direction")).ifPresent(content.document::selectAndReveal);
    }

    /** How many matches are marked, and which of them is selected. */
    public ReadOnlyObjectProperty<SearchStatus> searchStatusProperty() {
        return searchStatus.getReadOnlyProperty();
    }

    public SearchStatus getSearchStatus() {
        return searchStatusProperty().get();
    }

    /**
     * Scrolls to the heading or anchor that a link would name after its {@code #}, or for an empty name to the top. It ends the selection.
     *
     * @return whether the document has such a place
     */
    public boolean scrollToAnchor(String name) {
        Optional<Integer> position = requireNonNull(name, "name").isEmpty()
                ? Optional.of(0)
                : Destinations.named(name, content.document.root());
        position.ifPresent(found -> content.document.selectAndReveal(new Range(found, found)));
        return position.isPresent();
    }

    /** Hears of each link that the reader follows. For {@code #name}, the viewer has scrolled to that heading or anchor. */
    public ObjectProperty<@Nullable EventHandler<LinkEvent>> onLinkActivatedProperty() {
        return onLinkActivated;
    }

    public @Nullable EventHandler<LinkEvent> getOnLinkActivated() {
        return onLinkActivatedProperty().get();
    }

    public void setOnLinkActivated(@Nullable EventHandler<LinkEvent> value) {
        onLinkActivatedProperty().set(value);
    }

    /** Hears when the reader wants to tick or clear a task. While it is null, tasks' boxes cannot be used. */
    public ObjectProperty<@Nullable EventHandler<TaskEvent>> onTaskToggledProperty() {
        return onTaskToggled;
    }

    public @Nullable EventHandler<TaskEvent> getOnTaskToggled() {
        return onTaskToggledProperty().get();
    }

    public void setOnTaskToggled(@Nullable EventHandler<TaskEvent> value) {
        onTaskToggledProperty().set(value);
    }

    /** The folder in which pictures with a relative source are found. While it is null, they are not shown. */
    public ObjectProperty<@Nullable Path> baseDirectoryProperty() {
        return baseDirectory;
    }

    public @Nullable Path getBaseDirectory() {
        return baseDirectoryProperty().get();
    }

    public void setBaseDirectory(@Nullable Path value) {
        baseDirectoryProperty().set(value);
    }

    /** Whether pictures are downloaded. True by default, as in the editor. Turn it off before showing a stranger's document. */
    public BooleanProperty remoteImagesAllowedProperty() {
        return remoteImagesAllowed;
    }

    public boolean isRemoteImagesAllowed() {
        return remoteImagesAllowedProperty().get();
    }

    public void setRemoteImagesAllowed(boolean value) {
        remoteImagesAllowedProperty().set(value);
    }

    /** Pictures of the host's, by the names that a picture's source uses. */
    public ObservableMap<String, URL> getResources() {
        return resources;
    }

    PictureSources pictureSources() {
        return new PictureSources(getBaseDirectory(), isRemoteImagesAllowed(), resources);
    }

    /** Colours code blocks. While it is null, they are plain. */
    public ObjectProperty<@Nullable CodeHighlighter> codeHighlighterProperty() {
        return codeHighlighter;
    }

    public @Nullable CodeHighlighter getCodeHighlighter() {
        return codeHighlighterProperty().get();
    }

    public void setCodeHighlighter(@Nullable CodeHighlighter value) {
        codeHighlighterProperty().set(value);
    }

    /**
     * Gives a node for an extension's element, or null to have it shown as text. An atom's node takes its place, and a container's
     * stands above its blocks. It is asked again each time that the element comes near the view or its paragraph changes, so a node
     * should keep no state of its own. What it throws is logged.
     */
    public ObjectProperty<@Nullable Function<ExtensionElement, @Nullable Node>> nodeFactoryProperty() {
        return nodeFactory;
    }

    public @Nullable Function<ExtensionElement, @Nullable Node> getNodeFactory() {
        return nodeFactoryProperty().get();
    }

    public void setNodeFactory(@Nullable Function<ExtensionElement, @Nullable Node> value) {
        nodeFactoryProperty().set(value);
    }

    /** Replaces the built-in texts, such as those of the context menu. A key that it lacks keeps the built-in text. */
    public ObjectProperty<@Nullable ResourceBundle> labelsProperty() {
        return labels;
    }

    public @Nullable ResourceBundle getLabels() {
        return labelsProperty().get();
    }

    public void setLabels(@Nullable ResourceBundle value) {
        labelsProperty().set(value);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new MarkupViewerSkin(this, system);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    public String getUserAgentStylesheet() {
        return STYLE_SHEET;
    }
}
