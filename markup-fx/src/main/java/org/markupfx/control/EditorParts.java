package org.markupfx.control;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.geometry.NodeOrientation;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.paint.Color;
import javafx.scene.web.WebView;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.ActionTargets;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.actions.Watchers;
import org.markupfx.control.internal.chrome.dialogs.CaretAnchor;
import org.markupfx.control.internal.chrome.dialogs.ChoiceForm;
import org.markupfx.control.internal.chrome.dialogs.EditorContextMenu;
import org.markupfx.control.internal.chrome.dialogs.ImageForm;
import org.markupfx.control.internal.chrome.dialogs.LanguageForm;
import org.markupfx.control.internal.chrome.dialogs.LinkForm;
import org.markupfx.control.internal.chrome.dialogs.PaletteForm;
import org.markupfx.control.internal.chrome.dialogs.Popovers;
import org.markupfx.control.internal.chrome.dialogs.SourceForm;
import org.markupfx.control.internal.chrome.dialogs.SpellingItems;
import org.markupfx.control.internal.chrome.dialogs.TableActionsForm;
import org.markupfx.control.internal.chrome.dialogs.TableSizeForm;
import org.markupfx.control.internal.chrome.input.InputMethod;
import org.markupfx.control.internal.chrome.input.InputRouter;
import org.markupfx.control.internal.chrome.input.KeyInput;
import org.markupfx.control.internal.chrome.input.MnemonicKeys;
import org.markupfx.control.internal.chrome.input.PointerInput;
import org.markupfx.control.internal.chrome.toolbar.ToolbarGroups;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.coordinator.MarkupCoordinator;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.control.internal.features.assets.HostResources;
import org.markupfx.control.internal.features.assets.HostScripts;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.control.internal.features.assets.HostStyles;
import org.markupfx.control.internal.features.clipboard.ClipboardReader;
import org.markupfx.control.internal.features.clipboard.HeldInput;
import org.markupfx.control.internal.features.clipboard.TransferFormats;
import org.markupfx.control.internal.features.clipboard.Transfers;
import org.markupfx.control.internal.features.clipboard.WholeHtml;
import org.markupfx.control.internal.features.content.BackgroundLoads;
import org.markupfx.control.internal.features.content.CheckedCommands;
import org.markupfx.control.internal.features.content.Counts;
import org.markupfx.control.internal.features.content.DocumentContent;
import org.markupfx.control.internal.features.content.ExtensionElements;
import org.markupfx.control.internal.features.content.HeldFormat;
import org.markupfx.control.internal.features.content.Regions;
import org.markupfx.control.internal.features.content.Selections;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.control.internal.features.images.EmojiPictures;
import org.markupfx.control.internal.features.images.ImageCopies;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.control.internal.features.images.LocalImages;
import org.markupfx.control.internal.features.output.FormulaExport;
import org.markupfx.control.internal.features.output.PageExport;
import org.markupfx.control.internal.features.page.PageSettings;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.MarkupError;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.Upcall;

/** Builds an editor's parts floor by floor, and gives each what it needs. No part sees this. */
final class EditorParts {
    final HostSettings settings;
    final EditorState state;
    final Engine engine;
    final EnginePage page;
    final EditorLife life;
    final DocumentContent content;
    final Counts counts;
    final BackgroundLoads loads;
    final HeldFormat format;
    final Selections selections;
    final ExtensionElements elements;
    final TextStyles textStyles;
    final Regions regions;
    final CheckedCommands checked;
    final ImageSources imageSources;
    final LocalImages localImages;
    final Transfers transfers;
    final HostStyles styles;
    final HostScripts scripts;
    final Theme theme;
    final PageSettings pageSettings;
    final PageExport export;
    final Watchers watchers;
    final EditorActions actions;
    final OwnSearchBar searchBar;
    final InputMethod inputMethod;
    final AssistParts assist;

    private final MarkupEditorView view;
    private final Delegate delegate;
    private final ImageCopies imageCopies;
    private final Popovers popovers;
    private final EditorContextMenu contextMenu;
    private final HeldInput heldInput;

    EditorParts(MarkupEditorView view, HostSettings settings, PageAssets assets) {
        this.view = view;
        this.settings = settings;
        settings.rightToLeft.bind(view.effectiveNodeOrientationProperty().map(NodeOrientation.RIGHT_TO_LEFT::equals));
        Delegate host = new DelegateCalls(view);
        delegate = host;

        state = new EditorState(view);
        page = new EnginePage(assets, new MarkupCoordinator(state, delegate, settings.zoom)::receive);
        life = new EditorLife(view, this, delegate);
        engine = new Engine(
                view, page, life.threads, (message, cause) -> host.report(MarkupError.Kind.SCRIPT, message, cause));
        state.on(Upcall.BundleWanted.class, wanted -> engine.runBundle(wanted.name()));

        format = new HeldFormat(settings);
        content = new DocumentContent(view, engine, state, delegate, format, settings.rightToLeft);
        counts = new Counts(view, engine, state, content);
        loads = new BackgroundLoads(engine, content, format, counts);
        selections = new Selections(engine, state, format);
        elements = new ExtensionElements(engine, settings.extensions);
        textStyles = new TextStyles(engine.commands(), settings.textStylesAllowed);
        regions = new Regions(engine, settings, delegate);
        checked = new CheckedCommands(engine.commands(), settings::linkPolicy);
        HostResources resources = new HostResources(settings.resources, delegate);
        imageSources = new ImageSources(settings, resources);
        localImages = new LocalImages(engine.now(), imageSources, content::html, delegate);
        state.on(Upcall.Images.class, localImages::report);
        state.on(Upcall.EmojiWanted.class, wanted -> engine.now().showEmoji(EmojiPictures.dataUris(wanted.names())));
        imageCopies = new ImageCopies(engine, settings.remoteImagesAllowed);
        state.on(Upcall.ImagesWanted.class, imageCopies::measure);
        state.on(Upcall.CopyWanted.class, imageCopies::copy);
        state.on(Upcall.DownloadsNear.class, imageCopies::prefer);
        state.on(Upcall.DownloadsKept.class, imageCopies::keepOnly);
        heldInput = new HeldInput(page::webView);
        transfers = new Transfers(
                engine,
                delegate,
                new TransferFormats(settings, imageSources, format),
                heldInput,
                new ClipboardReader(settings.system, settings.remoteImagesAllowed::get, WholeHtml::fromClipboard));
        styles = new HostStyles(engine, delegate, resources, settings.aids, () -> open(view.getUserStylesheets()));
        scripts = new HostScripts(engine, delegate, () -> open(view.getUserScripts()));
        theme = new Theme(settings);
        pageSettings = new PageSettings(engine, page, settings, theme, imageSources, imageCopies::isDownloading);
        export = new PageExport(
                content, imageSources, styles, new FormulaExport(engine.now(), settings.formulasAllowed));

        watchers = new Watchers(settings, state, theme);
        ActionTargets targets = new ActionTargets(
                engine.commands(), transfers, selections, textStyles, this::show, watchers, engine.now()::findAgain);
        actions = new EditorActions(
                settings,
                state,
                targets,
                () -> view.getCustomActions().stream()
                        .map(action -> action.bindTo(view))
                        .toList());
        CaretAnchor anchor = new CaretAnchor(view, page::webView, selections::current, engine.now()::revealSelection);
        popovers = new Popovers(anchor, settings, theme, actions::source);
        inputMethod = new InputMethod(engine.now(), page::webView, settings.system, delegate);
        assist = new AssistParts(this, anchor, delegate);
        contextMenu = new EditorContextMenu(
                anchor, this::newControls, settings.editable, delegate, new SpellingItems(assist.spelling, settings));
        state.on(
                Upcall.SourceOpened.class,
                opened -> actions.find(MarkupAction.EDIT_SOURCE).ifPresent(Action::perform));
        content.onNewDocument(popovers::hide);
        content.onNewDocument(contextMenu::hide);
        searchBar = new OwnSearchBar(view);
        state.on(Upcall.CompositionEnded.class, ended -> inputMethod.reset());
        view.userStylesheets.addListener((Observable unused) -> styles.apply());
        view.userScripts.addListener((Observable unused) -> engine.inOrder(scripts::runNew));
        theme.lookProperty().addListener((unused, old, now) -> theme.applyTo(view));
    }

    /** Makes the WebView and the parts that stand in front of it, which needs the JavaFX thread. */
    WebView createWebView() {
        WebView webView = page.createWebView();
        pageSettings.attach(webView);
        imageCopies.setUserAgent(webView.getEngine().getUserAgent());
        KeyInput keys =
                new KeyInput(engine.now(), settings, actions, popovers, inputMethod, searchBar::close, assist::takeKey);
        webView.focusedProperty().addListener((unused, old, focused) -> {
            keys.focusChanged();
            focusChanged(focused);
        });
        MnemonicKeys.watchWindowsOf(webView, settings.system);
        PointerInput pointer = new PointerInput(
                engine.now(), webView, transfers, contextMenu, pageSettings::fitsContent, settings.system);
        webView.setEventDispatcher(new InputRouter(page, heldInput, keys, pointer, this::isRowOfHost));
        return webView;
    }

    private void focusChanged(boolean focused) {
        view.showFocused(focused || inputMethod.isResetting());
        if (focused) {
            engine.now().focus();
        }
        if (!inputMethod.isResetting()) {
            if (!focused) {
                assist.hide();
            }
            // Deferred, because WebKit moves the focus from inside its own calls.
            Platform.runLater(() -> delegate.focusChanged(focused));
        }
    }

    /** A read-only editor in a list, table or tree is a label there, and a click on it must select its row. */
    boolean isRowOfHost() {
        return !settings.editable.get()
                && Stream.iterate(view.getParent(), Objects::nonNull, Parent::getParent)
                        .anyMatch(Cell.class::isInstance);
    }

    private static List<HostSource> open(List<PageSource> sources) {
        return sources.stream().map(PageSource::toHostSource).toList();
    }

    ActionControls newControls() {
        return new ActionControls(actions, view::requestFocus);
    }

    ToolbarGroups toolbarGroups(ActionControls controls) {
        return new ToolbarGroups(controls, settings, state);
    }

    private void show(MarkupDialog dialog) {
        if (delegate.showsDialog(dialog) || engine.isDisposed() || !popovers.canShow()) {
            return;
        }
        popovers.hide();
        assist.hide();
        switch (dialog) {
            case LINK ->
                popovers.show(
                        dialog,
                        new LinkForm(
                                checked,
                                actions,
                                selections,
                                imageSources.store().directory()));
            case IMAGE ->
                popovers.show(
                        dialog,
                        new ImageForm(
                                checked,
                                transfers,
                                imageCopies,
                                imageSources.store().directory(),
                                settings.localImagesAllowed.get()));
            case TABLE_SIZE -> popovers.show(dialog, new TableSizeForm(engine.commands()));
            case TABLE_ACTIONS -> popovers.show(dialog, new TableActionsForm(newControls(), state));
            case CODE_LANGUAGE -> popovers.show(dialog, new LanguageForm(checked));
            case FONT_FAMILY -> popovers.show(dialog, new ChoiceForm(actions.fontChoices(MarkupAction.FONT_FAMILY)));
            case FONT_SIZE -> popovers.show(dialog, new ChoiceForm(actions.fontChoices(MarkupAction.FONT_SIZE)));
            case TEXT_COLOR ->
                popovers.show(
                        dialog, palette("color.automatic", SelectionState::getTextColor, textStyles::setTextColor));
            case HIGHLIGHT ->
                popovers.show(dialog, palette("color.none", SelectionState::getHighlight, textStyles::setHighlight));
            case CELL_BACKGROUND ->
                popovers.show(
                        dialog,
                        palette("color.none", SelectionState::getCellBackground, textStyles::setCellBackground));
            case SOURCE -> popovers.show(dialog, new SourceForm(engine.commands(), selections::text));
            case SEARCH -> searchBar.show();
        }
    }

    private PaletteForm palette(
            String noneKey, Function<SelectionState, Optional<String>> current, Consumer<@Nullable Color> apply) {
        return new PaletteForm(settings.styleChoices.palette, noneKey, current, apply);
    }

    void dispose() {
        loads.dispose();
        content.keepLastValue();
        popovers.hide();
        contextMenu.hide();
        searchBar.hide();
        assist.dispose();
        actions.dispose();
        inputMethod.dispose();
        imageCopies.dispose();
        engine.dispose();
    }
}
