package org.markupfx.viewer;

import java.lang.ref.WeakReference;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Insets;
import javafx.geometry.NodeOrientation;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.control.SkinBase;
import javafx.scene.control.TreeCell;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.css.DrawnColors;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.input.Host;
import org.markupfx.viewer.internal.input.KeyInput;
import org.markupfx.viewer.internal.input.PointerInput;
import org.markupfx.viewer.internal.input.ReaderAnswers;
import org.markupfx.viewer.internal.input.Targets;
import org.markupfx.viewer.internal.input.ViewerMenu;
import org.markupfx.viewer.internal.layout.Cells;
import org.markupfx.viewer.internal.layout.Page;
import org.markupfx.viewer.internal.layout.Revealer;
import org.markupfx.viewer.internal.layout.Surroundings;
import org.markupfx.viewer.internal.layout.Viewport;
import org.markupfx.viewer.internal.nodes.FontChoice;
import org.markupfx.viewer.internal.nodes.Labels;
import org.markupfx.viewer.internal.nodes.LeafView;
import org.markupfx.viewer.internal.nodes.ViewContext;

/** Builds a viewer's parts, and tells them when its document, settings or surroundings change. */
final class MarkupViewerSkin extends SkinBase<MarkupViewer> implements Host {
    private static final Map<Surroundings.Scheme, PseudoClass> SCHEMES = Map.of(
            Surroundings.Scheme.DARK, PseudoClass.getPseudoClass("dark"),
            Surroundings.Scheme.WHITE_TEXT, PseudoClass.getPseudoClass("white-text"),
            Surroundings.Scheme.BLACK_TEXT, PseudoClass.getPseudoClass("black-text"));

    /** The key under which a scene remembers the document in which text was last selected. */
    private static final Object SELECTED = new Object();

    private final MarkupViewer viewer;
    private final Document document;
    private final Page page;
    private final Viewport viewport;
    private final Targets targets;
    private final PointerInput pointer;
    private final KeyInput keys;
    private final ViewerMenu menu;
    private final ReaderAnswers reader;
    private final Surroundings surroundings;
    private boolean isDark;

    MarkupViewerSkin(MarkupViewer viewer, OperatingSystem system) {
        super(viewer);
        this.viewer = viewer;
        document = viewer.content.document;
        page = new Page(document, viewer.search, newContext());
        page.getStyleClass().addAll(FontChoice.styleClassesFor(system));
        getChildren().add(page);
        viewport = new Viewport(viewer, document, page, getChildren()::add, this::followsEnd);
        targets = new Targets(document, page, viewport, this);
        pointer = new PointerInput(viewer, document, page, viewport, targets);
        keys = new KeyInput(viewer, document, page, viewport, targets, this, system);
        menu = new ViewerMenu(viewer, document, page, targets, this);
        reader = new ReaderAnswers(viewer, document, page, viewport, targets);
        surroundings = new Surroundings(viewer, this::setScheme);
        consumeMouseEvents(false);
        rebuild();
        surroundings.update();
    }

    @Override
    public void install() {
        viewer.addEventHandler(KeyEvent.KEY_PRESSED, keys);
        viewer.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menu);
        registerInvalidationListener(document.changed, unused -> documentChanged());
        registerInvalidationListener(document.selectionChanged, unused -> selectionChanged());
        registerInvalidationListener(document.revealWanted, unused -> revealIfWanted());
        registerInvalidationListener(viewer.search.changed, unused -> viewport.repaint());
        registerInvalidationListener(
                viewer.content.wasSet, unused -> page.leaves().forEach(LeafView::checkPictures));
        registerInvalidationListener(viewer.getResources(), unused -> rebuild());
        Stream.of(
                        viewer.baseDirectoryProperty(),
                        viewer.remoteImagesAllowedProperty(),
                        viewer.labelsProperty(),
                        viewer.codeHighlighterProperty(),
                        viewer.nodeFactoryProperty(),
                        viewer.effectiveNodeOrientationProperty())
                .forEach(setting -> registerChangeListener(setting, unused -> rebuild()));
        registerChangeListener(viewer.paddingProperty(), unused -> viewport.invalidate());
        registerChangeListener(viewer.focusedProperty(), unused -> focusChanged());
        registerChangeListener(viewer.sceneProperty(), unused -> {
            pointer.stop();
            viewport.watchScene();
            joinCell();
        });
        joinCell();
        revealIfWanted();
    }

    private void joinCell() {
        Cells.letGrow(viewer);
        viewer.content.noteItem();
    }

    private void revealIfWanted() {
        if (document.takeRevealWanted()) {
            new Revealer(document, page, viewport).revealSelectionSoon();
        }
    }

    @Override
    public void dispose() {
        viewer.removeEventHandler(KeyEvent.KEY_PRESSED, keys);
        viewer.removeEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menu);
        pointer.stop();
        menu.hide();
        viewport.dispose();
        surroundings.dispose();
        page.discard();
        getChildren().clear();
        super.dispose();
    }

    private ViewContext newContext() {
        return new ViewContext(
                new DrawnColors(isDark),
                new Labels(viewer.getLabels(), Locale.getDefault()),
                viewer.pictureSources(),
                viewer.content::setAt,
                element -> HostParts.nodeFor(element, viewer.getNodeFactory()),
                code -> HostParts.tokensOf(code, viewer.getCodeHighlighter()));
    }

    private void rebuild() {
        page.setContext(newContext(), viewer.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT);
    }

    private void setScheme(Surroundings.Scheme scheme) {
        SCHEMES.forEach((each, state) -> viewer.pseudoClassStateChanged(state, each == scheme));
        if (isDark != (scheme == Surroundings.Scheme.DARK)) {
            isDark = !isDark;
            rebuild();
        }
    }

    private boolean followsEnd() {
        return viewer.isFollowEnd() && !pointer.isSelecting();
    }

    private void documentChanged() {
        viewport.documentChanged(viewer.content.isGrowing());
        targets.documentChanged();
        viewer.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
    }

    private void selectionChanged() {
        Scene scene = viewer.getScene();
        // As on a web page, selecting in one message ends the selection in another.
        if (scene != null
                && (pointer.isSelecting() || viewer.isFocused())
                && scene.getProperties().put(SELECTED, new WeakReference<>(document)) instanceof WeakReference<?> last
                && last.get() instanceof Document other
                && other != document) {
            other.select(other.caret(), other.caret());
        }
        viewport.repaint();
        Stream.of(
                        AccessibleAttribute.SELECTION_START,
                        AccessibleAttribute.SELECTION_END,
                        AccessibleAttribute.CARET_OFFSET)
                .forEach(viewer::notifyAccessibleAttributeChanged);
    }

    private void focusChanged() {
        // The ring stays while another window has the focus, as after a link was opened.
        if (viewer.getScene() == null || viewer.getScene().getFocusOwner() != viewer) {
            page.setKeysInUse(false);
            targets.focus(null);
        }
        viewport.repaint();
    }

    /** The viewer's padding scrolls with the document, and its border does not. */
    private Insets border() {
        Insets all = viewer.getInsets();
        Insets padding = viewer.getPadding();
        return new Insets(
                snapSpaceY(all.getTop() - padding.getTop()),
                snapSpaceX(all.getRight() - padding.getRight()),
                snapSpaceY(all.getBottom() - padding.getBottom()),
                snapSpaceX(all.getLeft() - padding.getLeft()));
    }

    @Override
    protected double computeMinWidth(double height, double top, double right, double bottom, double left) {
        return left + right;
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        double most = viewer.getMaxHeight() < 0 ? Double.MAX_VALUE : viewer.getMaxHeight();
        return Math.min(most, viewport.leastHeight(() -> viewer.prefHeight(width)));
    }

    /** A list makes each cell as wide as the cell prefers, and would scroll sideways for a long line. */
    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left
                + right
                + (viewer.getParent() instanceof ListCell || viewer.getParent() instanceof TreeCell
                        ? 0
                        : Math.ceil(viewport.preferredWidth()));
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        double most = viewer.getMaxWidth() < 0 ? Double.MAX_VALUE : viewer.getMaxWidth();
        double given = Cells.widthFor(viewer, width);
        double used = Math.min(most, given > 0 ? given : viewer.prefWidth(-1));
        Insets border = border();
        return border.getTop()
                + viewport.preferredHeight(used - border.getLeft() - border.getRight())
                + border.getBottom();
    }

    @Override
    protected double computeBaselineOffset(double top, double right, double bottom, double left) {
        return top + viewport.baseline();
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        Insets border = border();
        viewport.layOut(new BoundingBox(
                border.getLeft(),
                border.getTop(),
                Math.max(0, viewer.getWidth() - border.getLeft() - border.getRight()),
                Math.max(0, viewer.getHeight() - border.getTop() - border.getBottom())));
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return reader.query(attribute, parameters);
    }

    @Override
    protected void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        reader.execute(action, parameters);
    }

    @Override
    public void linkActivated(String href) {
        viewer.fireEvent(new LinkEvent(href));
    }

    @Override
    public boolean takesTicks() {
        return viewer.getOnTaskToggled() != null;
    }

    @Override
    public void taskToggled(Branch item) {
        viewer.fireEvent(viewer.content.toggling(item));
    }

    @Override
    public void copy() {
        viewer.copy();
    }

    @Override
    public void copyAsMarkdown() {
        viewer.copyAsMarkdown();
    }
}
