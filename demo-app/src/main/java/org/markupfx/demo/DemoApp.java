package org.markupfx.demo;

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
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;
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

        BorderPane root = new BorderPane(
                editor,
                DemoMenus.create(stage, editor, session.commands(), tasks),
                null,
                StatusBar.create(editor, session.fileProblem(), tasks.view()),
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

    /** In English, and in the user's own language if the system has its dictionary. */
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
}
