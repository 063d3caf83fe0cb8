package org.markupfx.demo;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.MarkupMenu;

/** The demo's menu bar: File and View, around the editor's own menus. */
final class DemoMenus {
    private DemoMenus() {}

    static MenuBar create(Stage stage, MarkupEditorView editor, FileCommands commands, BackgroundTasks tasks) {
        Menu file = new Menu(
                "_File",
                null,
                item("_New", "Shortcut+N", commands::newDocument),
                item("_Open…", "Shortcut+O", commands::open),
                item("Reopen with _Encoding…", null, commands::reopenWithEncoding),
                new SeparatorMenuItem(),
                item("_Save", "Shortcut+S", commands::save),
                item("Save _As…", "Shortcut+Shift+S", commands::saveAs),
                new SeparatorMenuItem(),
                item("E_xport as One Page…", null, commands::export),
                item("Save as P_DF…", null, commands::savePdf),
                item("_Print…", "Shortcut+P", () -> commands.print(editor)),
                new SeparatorMenuItem(),
                item(
                        "_Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        file.getItems().forEach(item -> item.disableProperty().bind(tasks.busyProperty()));
        CheckMenuItem dark = new CheckMenuItem("_Dark");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        dark.setOnAction(event -> Application.setUserAgentStylesheet(
                (dark.isSelected() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        Menu view = new Menu(
                "_View",
                null,
                dark,
                new SeparatorMenuItem(),
                item("Zoom I_n", "Shortcut+Equals", () -> editor.setZoom(Math.min(4, editor.getZoom() * 1.1))),
                item("Zoom O_ut", "Shortcut+Minus", () -> editor.setZoom(Math.max(0.5, editor.getZoom() / 1.1))),
                item("A_ctual Size", null, () -> editor.setZoom(1)));
        MenuBar bar = new MenuBar(file);
        bar.getMenus().addAll(new MarkupMenu(editor).getMenus());
        bar.getMenus().add(view);
        return bar;
    }

    private static MenuItem item(String label, @Nullable String keys, Runnable run) {
        MenuItem item = new MenuItem(label);
        item.setAccelerator(keys == null ? null : KeyCombination.valueOf(keys));
        item.setOnAction(event -> run.run());
        return item;
    }
}
