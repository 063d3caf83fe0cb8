package org.markupfx.demo;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.MarkupMenu;
import org.markupfx.control.PageSource;
import org.markupfx.control.WritingAid;
import org.markupfx.core.ToolbarContents;
import org.markupfx.spelling.HunspellChecker;

/** A small word processor for HTML, Markdown and plain text files. */
public final class DemoApp extends Application {
    /** Creates the application. */
    public DemoApp() {}

    @Override
    public void start(Stage stage) throws IOException {
        setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        MarkupEditorView editor = new MarkupEditorView();
        editor.setLocalImagesAllowed(true);
        editor.setFormulasAllowed(true);
        // Such links are kept and never opened, since a stranger's could name a program.
        editor.getLinkSchemes().add("file");
        editor.getWritingAids().addAll(EnumSet.allOf(WritingAid.class));
        editor.setPromptText("Start writing…");
        editor.setToolbarContents(ToolbarContents.builder()
                .group(ToolbarContents.Group.CORRECTION, true)
                .build());
        editor.getUserStylesheets()
                .add(PageSource.ofText(":root { --markup-page-width: 50rem; --markup-padding: 24px }"));
        editor.setStyle("-fx-border-color: null");
        Path home =
                Path.of(System.getProperty("markupfx.demo.home", System.getProperty("user.home") + "/.markupfx-demo"));
        BackgroundTasks tasks = new BackgroundTasks();
        Session session = new Session(editor, new Prompts(stage), tasks, home, getHostServices()::showDocument);
        checkSpelling(editor);
        editor.getPersonalWords().addAll(List.of("MarkupFX", "Ctrl", "Cmd"));
        PersonalWords.keep(editor.getPersonalWords(), home.resolve("words.txt"), new Prompts(stage));
        LiveViews views = new LiveViews(editor);

        BorderPane root = new BorderPane(
                views.withSource(editor),
                menuBar(stage, editor, session, views, tasks),
                null,
                views.statusBar(session.fileProblem(), tasks.view()),
                null);
        // The rest of the screen is for the window's frame.
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setScene(
                new Scene(root, Math.min(1180, 0.9 * screen.getWidth()), Math.min(760, 0.85 * screen.getHeight())));
        stage.titleProperty().bind(session.title());
        stage.setOnCloseRequest(request -> {
            if (!session.close()) {
                request.consume();
            }
        });
        show(stage);
        editor.requestFocus();
        Optional<Path> file = getParameters().getRaw().stream().findFirst().map(Path::of);
        editor.whenReady().thenRunAsync(() -> session.begin(file), Platform::runLater);
    }

    /** In English, and in the writer's own language if the system has its dictionary. */
    private static void checkSpelling(MarkupEditorView editor) {
        Locale own = Locale.getDefault();
        boolean isEnglish = own.getLanguage().equals("en");
        editor.getSpellCheckers().add(isEnglish ? HunspellChecker.forLocale(own) : HunspellChecker.usEnglish());
        if (!isEnglish
                && HunspellChecker.installedLocales().stream()
                        .anyMatch(each -> each.getLanguage().equals(own.getLanguage()))) {
            editor.getSpellCheckers().add(HunspellChecker.forLocale(own));
        }
    }

    /** On GTK, a process's first window can fall back to 200 by 200 while it is being shown. */
    private static void show(Stage stage) {
        stage.setMinWidth(360);
        stage.setMinHeight(280);
        stage.show();
        Platform.runLater(stage::sizeToScene);
    }

    private static MenuBar menuBar(
            Stage stage, MarkupEditorView editor, Session session, LiveViews views, BackgroundTasks tasks) {
        Menu file = new Menu(
                "_File",
                null,
                item("_New", "Shortcut+N", session::newDocument),
                item("_Open…", "Shortcut+O", session::open),
                item("Reopen with _Encoding…", null, session::reopenWithEncoding),
                new SeparatorMenuItem(),
                item("_Save", "Shortcut+S", session::save),
                item("Save _As…", "Shortcut+Shift+S", session::saveAs),
                new SeparatorMenuItem(),
                item("E_xport as One Page…", null, session::export),
                item("_Print…", "Shortcut+P", session::print),
                new SeparatorMenuItem(),
                item(
                        "_Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        file.getItems().forEach(item -> item.disableProperty().bind(tasks.busyProperty()));
        CheckMenuItem source = new CheckMenuItem("_Source");
        source.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+M"));
        source.selectedProperty().bindBidirectional(views.sourceShown());
        CheckMenuItem dark = new CheckMenuItem("_Dark");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        dark.setOnAction(event -> setUserAgentStylesheet(
                (dark.isSelected() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        Menu view = new Menu(
                "_View",
                null,
                source,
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
