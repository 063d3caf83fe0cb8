package org.markupfx.control.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.EditorTheme;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.internal.look.Labels;
import org.markupfx.control.internal.look.Styling;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.Json;

/** Keeps the page's settings in step with the editor's properties and surroundings. */
public final class PageSettings {
    /** Typing is not measured against the limit, so other edits must stop a little short of it. */
    private static final int ROOM_FOR_TYPING = 1 << 20;

    /** The number of blocks, items or rows above which only a part is drawn. The tests lower it. */
    private static final int WINDOW_ABOVE = Integer.getInteger("markupfx.internal.windowAbove", 300);

    private static final PseudoClass READ_ONLY = PseudoClass.getPseudoClass("readonly");

    private final MarkupCoordinator editor;
    private final MarkupEditorView view;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private @Nullable Color surrounding;
    private Point2D origin = Point2D.ZERO;
    private double scroll;
    private boolean fitsContent;
    private boolean printing;

    PageSettings(MarkupCoordinator editor) {
        this.editor = editor;
        view = editor.view();
        List<ObservableValue<?>> properties = List.of(
                view.promptTextProperty(),
                view.baseDirectoryProperty(),
                view.remoteImagesAllowedProperty(),
                view.typingShortcutsEnabledProperty(),
                view.toolbarContentsProperty(),
                view.themeProperty(),
                view.windowingEnabledProperty(),
                view.zoomProperty(),
                view.labelsProperty());
        properties.forEach(property -> property.addListener((unused, old, now) -> send()));
        view.getResources().addListener((Observable unused) -> send());
        view.editableProperty().addListener((unused, old, editable) -> {
            view.pseudoClassStateChanged(READ_ONLY, !editable);
            // In its turn, so that it holds for just the commands that were made after it.
            editor.run("setEditable", editable);
        });
    }

    public ReadOnlyBooleanProperty darkProperty() {
        return dark;
    }

    public void setSurroundingBackground(Color color) {
        if (!color.equals(surrounding)) {
            surrounding = color;
            sendAfterLayout();
        }
    }

    public void place(double x, double y, double height, double offset) {
        // The control grows a moment after its content, and no scroll bar should flash up meanwhile.
        boolean capped = view.getMaxHeight() >= 0
                && view.getHeight() >= view.getMaxHeight()
                && height < editor.contentHeightProperty().get();
        boolean fits = view.isSizeToContent() && !capped;
        if (!origin.equals(new Point2D(x, y + offset)) || fits != fitsContent) {
            origin = new Point2D(x, y + offset);
            scroll = offset;
            fitsContent = fits;
            sendAfterLayout();
        }
    }

    /** Paper is white, and gets every block. */
    void whilePrinting(Runnable work) {
        printing = true;
        try {
            send();
            work.run();
        } finally {
            printing = false;
            send();
        }
    }

    /** Whether the page has nothing to scroll, because the control is as high as the document. */
    public boolean fitsContent() {
        return fitsContent;
    }

    /** The page's answer may reach the delegate, which may not open a dialog during layout. */
    private void sendAfterLayout() {
        Platform.runLater(this::send);
    }

    private void send() {
        dark.set(
                view.getTheme() == EditorTheme.AUTO
                        ? surrounding != null && surrounding.grayscale().getRed() < 0.5
                        : view.getTheme() == EditorTheme.DARK);
        Styling.applyTheme(view, editor);
        Color plain = dark.get() ? Color.web("#1c1f24") : Color.WHITE;
        editor.webView().setPageFill(printing ? Color.WHITE : Objects.requireNonNullElse(followedBackground(), plain));
        if (editor.page().isConnected()) {
            editor.call("configure", toJson());
        }
    }

    private @Nullable Color followedBackground() {
        return view.getTheme() == EditorTheme.AUTO ? surrounding : null;
    }

    String toJson() {
        Color background = followedBackground();
        String base = editor.images().store().directory().toUri().toString();
        Map<String, @Nullable Object> json = new HashMap<>();
        json.put("promptText", Objects.requireNonNullElse(view.getPromptText(), ""));
        json.put("missingImageText", Labels.get(view, "image.missing"));
        json.put("baseUrl", base.endsWith("/") ? base : base + "/");
        json.put("remoteImages", view.isRemoteImagesAllowed());
        json.put("resources", editor.assets().resourceUris());
        json.put("typingShortcuts", view.isTypingShortcutsEnabled());
        json.put(
                "leftOut",
                Stream.of(MarkupAction.values())
                        .filter(action -> !view.getToolbarContents().offers(action))
                        .toList());
        json.put("sizeToContent", fitsContent);
        json.put("windowAbove", view.isWindowingEnabled() && !printing ? WINDOW_ABOVE : null);
        json.put("mac", Platforms.MAC);
        json.put("dark", dark.get());
        json.put(
                "background",
                background == null ? null : "#" + background.toString().substring(2, 8));
        json.put("font", Font.getDefault().getFamily());
        json.put(
                "placement",
                Map.of(
                        "x",
                        origin.getX(),
                        "y",
                        origin.getY(),
                        "scroll",
                        scroll / view.getZoom(),
                        "zoom",
                        view.getZoom()));
        json.put(
                "limits",
                Map.of(
                        "characters",
                        Limit.CHARACTERS.most() - ROOM_FOR_TYPING,
                        "columns",
                        Limit.COLUMNS.most(),
                        "blocks",
                        Limit.BLOCKS.most(),
                        "elements",
                        Limit.ELEMENTS.most(),
                        "nesting",
                        Limit.NESTING.most(),
                        "cells",
                        Limit.CELLS.most()));
        return Json.write(json);
    }
}
