package org.markupfx.control;

import java.util.List;
import javafx.beans.Observable;
import javafx.geometry.NodeOrientation;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.ActionViews;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.actions.builtin.ActionTargets;
import org.markupfx.control.internal.chrome.dialogs.CaretAnchor;
import org.markupfx.control.internal.chrome.toolbar.ToolbarGroups;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.coordinator.MarkupCoordinator;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.control.internal.features.accessibility.Accessibility;
import org.markupfx.control.internal.features.assets.HostResources;
import org.markupfx.control.internal.features.assets.HostScripts;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.control.internal.features.assets.HostStyles;
import org.markupfx.control.internal.features.clipboard.ClipboardReader;
import org.markupfx.control.internal.features.clipboard.InputBuffer;
import org.markupfx.control.internal.features.clipboard.TransferFormats;
import org.markupfx.control.internal.features.clipboard.Transfers;
import org.markupfx.control.internal.features.clipboard.WindowsClipboardHtml;
import org.markupfx.control.internal.features.content.BackgroundLoads;
import org.markupfx.control.internal.features.content.CheckedCommands;
import org.markupfx.control.internal.features.content.Counts;
import org.markupfx.control.internal.features.content.DocumentContent;
import org.markupfx.control.internal.features.content.DocumentLoader;
import org.markupfx.control.internal.features.content.DocumentProperties;
import org.markupfx.control.internal.features.content.ExtensionElements;
import org.markupfx.control.internal.features.content.Regions;
import org.markupfx.control.internal.features.content.RetainedRules;
import org.markupfx.control.internal.features.content.Selections;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.control.internal.features.images.LocalImages;
import org.markupfx.control.internal.features.images.ScaledImages;
import org.markupfx.control.internal.features.output.HtmlExport;
import org.markupfx.control.internal.features.page.PageSettings;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;
import org.markupfx.control.internal.features.shaping.TextShaper;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.MarkupError;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.emoji.EmojiPictures;
import org.markupfx.js.EngineFiles;

/** Builds an editor's parts from the lowest layer up, and gives each the others that it needs. No internal class sees this. */
final class EditorParts {
    final HostSettings settings;
    final EditorState state;
    final Engine engine;
    final EnginePage page;
    final EditorLifecycle lifecycle;
    final DocumentContent content;
    final DocumentLoader loader;
    final DocumentProperties properties;
    final Counts counts;
    final BackgroundLoads loads;
    final RetainedRules format;
    final Selections selections;
    final ExtensionElements elements;
    final TextStyles textStyles;
    final Regions regions;
    final CheckedCommands checked;
    final ImageSources imageSources;
    final LocalImages localImages;
    final ScaledImages scaledImages;
    final Transfers transfers;
    final HostStyles styles;
    final HostScripts scripts;
    final Theme theme;
    final PageSettings pageSettings;
    final HtmlExport export;
    final ActionViews actionViews;
    final EditorActions actions;
    final AssistParts assist;
    final EditorDialogs dialogs;
    final EditorInput input;
    final SourceView source;
    final Accessibility accessibility;

    private final MarkupEditorView view;

    EditorParts(MarkupEditorView view, HostSettings settings, PageAssets assets) {
        this.view = view;
        this.settings = settings;
        settings.rightToLeft.bind(view.effectiveNodeOrientationProperty().map(NodeOrientation.RIGHT_TO_LEFT::equals));
        Delegate delegate = new DelegateCalls(view);

        state = new EditorState(view);
        page = new EnginePage(assets, new MarkupCoordinator(state, delegate, settings.zoom)::receive, new TextShaper());
        lifecycle = new EditorLifecycle(view, this, delegate);
        engine = new Engine(
                view,
                page,
                lifecycle.threads,
                (message, cause) -> delegate.report(MarkupError.Kind.SCRIPT, message, cause));
        state.on(Upcall.BundleWanted.class, wanted -> engine.runBundle(wanted.name()));

        format = new RetainedRules(settings);
        content = new DocumentContent(engine, state, format, settings);
        loader = new DocumentLoader(engine, delegate, format, content);
        properties = new DocumentProperties(view, engine, state, content, loader);
        counts = new Counts(view, engine, state, content, loader, properties);
        loads = new BackgroundLoads(engine, loader, format, counts);
        selections = new Selections(engine, state, format);
        elements = new ExtensionElements(engine, settings.extensions);
        textStyles = new TextStyles(engine.commands(), settings.textStylesAllowed, settings.styleChoices.used);
        regions = new Regions(engine, settings, delegate);
        checked = new CheckedCommands(engine.commands(), settings::linkPolicy);
        accessibility = new Accessibility(view, engine, page, state, settings);
        loader.onReplaced(accessibility::documentChanged);
        HostResources resources = new HostResources(settings.resources, delegate);
        imageSources = new ImageSources(settings, resources);
        localImages = new LocalImages(engine.now(), imageSources, content::html, delegate);
        state.on(Upcall.Images.class, localImages::report);
        state.on(
                Upcall.EmojiWanted.class,
                wanted -> engine.now().showEmoji(new EmojiPictures(EngineFiles::locate).dataUris(wanted.names())));
        scaledImages = new ScaledImages(engine, settings.remoteImagesAllowed);
        state.on(Upcall.ImagesWanted.class, scaledImages::measure);
        state.on(Upcall.ScaledImageWanted.class, scaledImages::copy);
        state.on(Upcall.DownloadsNear.class, scaledImages::prefer);
        state.on(Upcall.DownloadsKept.class, scaledImages::keepOnly);
        InputBuffer inputBuffer = new InputBuffer(page::webView);
        transfers = new Transfers(
                engine,
                delegate,
                new TransferFormats(settings, imageSources, format),
                inputBuffer,
                new ClipboardReader(
                        settings.system, settings.remoteImagesAllowed::get, WindowsClipboardHtml::fromClipboard));
        styles = new HostStyles(engine, delegate, resources, settings.aids, () -> open(view.getUserStylesheets()));
        scripts = new HostScripts(engine, delegate, () -> open(view.getUserScripts()));
        theme = new Theme(settings);
        pageSettings = new PageSettings(engine, page, settings, theme, imageSources, scaledImages::isDownloading);
        export = new HtmlExport(
                content,
                imageSources,
                styles,
                formulas -> settings.formulasAllowed.get() ? engine.now().typeset(formulas) : null);

        actionViews = new ActionViews(settings, state, theme);
        loader.onReplaced(actionViews::documentReplaced);
        source = new SourceView(view, this, delegate);
        ActionTargets targets = new ActionTargets(
                engine.commands(),
                transfers,
                selections,
                textStyles,
                this::show,
                this::showOwnForm,
                this::focusButtons,
                actionViews::showReplace,
                source::toggle,
                engine.now()::findAgain);
        actions = new EditorActions(
                settings,
                state,
                targets,
                () -> view.getCustomActions().stream()
                        .map(action -> action.bindTo(view))
                        .toList(),
                source);
        CaretAnchor anchor = new CaretAnchor(view, page::webView, selections::current, engine.now()::revealSelection);
        assist = new AssistParts(this, anchor, delegate);
        dialogs = new EditorDialogs(view, this, anchor, delegate);
        input = new EditorInput(view, this, inputBuffer, delegate);
        view.userStylesheets.addListener((Observable unused) -> styles.apply());
        view.userScripts.addListener((Observable unused) -> engine.runWhenReady(scripts::runNew));
        theme.lookProperty().addListener((unused, old, now) -> theme.applyTo(view));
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
        dialogs.show(dialog);
    }

    private void showOwnForm(MarkupAction action) {
        dialogs.showOwnForm(action);
    }

    /** A link card is nearer than the toolbar. */
    private void focusButtons() {
        if (!assist.focusLinkCard()) {
            actionViews.focusToolbar();
        }
    }
}
