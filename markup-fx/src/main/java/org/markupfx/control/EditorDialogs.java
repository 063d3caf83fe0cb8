package org.markupfx.control;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.dialogs.AnchorForm;
import org.markupfx.control.internal.chrome.dialogs.BoxForm;
import org.markupfx.control.internal.chrome.dialogs.CaretAnchor;
import org.markupfx.control.internal.chrome.dialogs.ChoiceForm;
import org.markupfx.control.internal.chrome.dialogs.EditorContextMenu;
import org.markupfx.control.internal.chrome.dialogs.ImageForm;
import org.markupfx.control.internal.chrome.dialogs.LanguageForm;
import org.markupfx.control.internal.chrome.dialogs.LinkForm;
import org.markupfx.control.internal.chrome.dialogs.PageForm;
import org.markupfx.control.internal.chrome.dialogs.PaletteForm;
import org.markupfx.control.internal.chrome.dialogs.ParagraphForm;
import org.markupfx.control.internal.chrome.dialogs.Popovers;
import org.markupfx.control.internal.chrome.dialogs.SourceForm;
import org.markupfx.control.internal.chrome.dialogs.SpellingItems;
import org.markupfx.control.internal.chrome.dialogs.TableActionsForm;
import org.markupfx.control.internal.chrome.dialogs.TableLayoutForm;
import org.markupfx.control.internal.chrome.dialogs.TableSizeForm;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.content.LayoutChange;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.control.internal.features.settings.StyleChoices;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.Upcall;

/** Opens and closes an editor's dialogs, its context menu and its search bar. */
final class EditorDialogs {
    final Popovers popovers;
    final EditorContextMenu contextMenu;
    final BuiltInSearchBar searchBar;

    private final EditorParts parts;
    private final Delegate delegate;

    EditorDialogs(MarkupEditorView view, EditorParts parts, CaretAnchor anchor, Delegate delegate) {
        this.parts = parts;
        this.delegate = delegate;
        popovers = new Popovers(anchor, parts.settings, parts.theme, parts.actions::source);
        contextMenu = new EditorContextMenu(
                anchor,
                parts::newControls,
                parts.settings.editable,
                delegate,
                new SpellingItems(parts.assist.spelling, parts.settings));
        searchBar = new BuiltInSearchBar(view);
        parts.state.on(
                Upcall.SourceOpened.class,
                opened -> parts.actions.find(MarkupAction.EDIT_SOURCE).ifPresent(Action::perform));
        parts.loader.onNewDocument(popovers::hide);
        parts.loader.onNewDocument(contextMenu::hide);
    }

    /** Does nothing when the host shows a dialog of its own instead. */
    void show(MarkupDialog dialog) {
        if (delegate.showsDialog(dialog) || parts.engine.isDisposed() || !popovers.canShow()) {
            return;
        }
        popovers.hide();
        parts.assist.hide();
        Popovers.Form form = formOf(dialog);
        if (form == null) {
            searchBar.show();
        } else {
            popovers.show(dialog, form);
        }
    }

    /** The delegate is not asked, as a host has no methods with which a dialog of its own could do the same. */
    void showOwnForm(MarkupAction action) {
        if (popovers.canShow()) {
            parts.assist.hide();
            popovers.show(action == MarkupAction.EDIT_SOURCE ? MarkupDialog.SOURCE : action, ownFormOf(action));
        }
    }

    private Popovers.Form ownFormOf(MarkupAction action) {
        Commands commands = parts.engine.commands();
        Supplier<LayoutChange> layout =
                () -> new LayoutChange(parts.engine.now().layouts());
        return switch (action) {
            case PARAGRAPH_LAYOUT -> new ParagraphForm(commands, layout.get(), parts.settings);
            case PAGE_LAYOUT -> new PageForm(commands, layout.get(), parts.settings);
            case TABLE_LAYOUT -> new TableLayoutForm(commands, layout.get());
            case ANCHOR -> new AnchorForm(commands, parts.engine.now().selectedAnchor(), anchors());
            case LINE_SPACING -> new ChoiceForm("action.line-spacing", parts.actions.choices(action));
            case LIST_STYLE -> new ChoiceForm("action.list-style", parts.actions.choices(action));
            case EDIT_SOURCE -> new BoxForm(commands);
            default -> throw new IllegalArgumentException(action + " has no form");
        };
    }

    private List<String> anchors() {
        return Objects.requireNonNullElse(
                parts.settings.offers(MarkupAction.ANCHOR) ? parts.engine.now().anchors() : null, List.of());
    }

    /** Null for the search bar, which is part of the editor's layout and not a popover. */
    private Popovers.@Nullable Form formOf(MarkupDialog dialog) {
        TextStyles styles = parts.textStyles;
        return switch (dialog) {
            case LINK -> new LinkForm(parts.checked, parts.actions, parts.selections, imageDirectory(), anchors());
            case IMAGE ->
                new ImageForm(
                        parts.checked,
                        parts.transfers,
                        parts.scaledImages,
                        imageDirectory(),
                        parts.settings.localImagesAllowed.get(),
                        parts.settings.offers(MarkupAction.IMAGE_SIZE)
                                ? parts.engine.now().imageSize()
                                : null,
                        parts.settings.offers(MarkupAction.IMAGE_LAYOUT)
                                ? parts.engine.now().picture()
                                : null);
            case TABLE_SIZE -> new TableSizeForm(parts.engine.commands());
            case TABLE_ACTIONS -> new TableActionsForm(parts.newControls(), parts.state);
            case CODE_LANGUAGE -> new LanguageForm(parts.checked);
            case FONT_FAMILY -> new ChoiceForm("menu.font-family", parts.actions.choices(MarkupAction.FONT_FAMILY));
            case FONT_SIZE -> new ChoiceForm("menu.font-size", parts.actions.choices(MarkupAction.FONT_SIZE));
            case TEXT_COLOR -> palette("color.automatic", SelectionState::getTextColor, styles::setTextColor);
            case HIGHLIGHT -> palette("color.none", SelectionState::getHighlight, styles::setHighlight);
            case CELL_BACKGROUND -> palette("color.none", SelectionState::getCellBackground, styles::setCellBackground);
            case SOURCE -> new SourceForm(parts.engine.commands(), parts.selections::text);
            case SEARCH -> null;
        };
    }

    private Path imageDirectory() {
        return parts.imageSources.store().directory();
    }

    private PaletteForm palette(
            String noneKey, Function<SelectionState, Optional<String>> current, Consumer<@Nullable Color> apply) {
        StyleChoices choices = parts.settings.styleChoices;
        return new PaletteForm(
                choices.palette,
                parts.settings.toolbarContents().offersCustomColors(),
                choices.used.recent(),
                noneKey,
                current,
                apply);
    }

    void hideAll() {
        popovers.hide();
        contextMenu.hide();
        searchBar.hide();
    }
}
