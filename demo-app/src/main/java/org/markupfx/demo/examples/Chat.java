package org.markupfx.demo.examples;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.markupfx.control.CustomAction;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.ToolbarPosition;
import org.markupfx.control.ToolbarStyle;
import org.markupfx.core.ToolbarContents;
import org.markupfx.viewer.CodeHighlighter;
import org.markupfx.viewer.MarkupViewer;

/** A message box that grows with its text, under the messages so far. Each message gets an answer that streams in. */
public final class Chat extends Application {
    private static final String ANSWER = """
            It is **nearly** ready 🎉 Here is what is left:

            - [x] Collect the figures
            - [ ] Check them against the [ledger](https://example.org/ledger)

            | Quarter | Sales |
            |---|--:|
            | First | 1,200 |
            | Second | 1,450 |

            ```java
            int total = 0;
            for (int sale : sales) {
                total += sale;
            }
            ```

            > [!TIP]
            > You can select any of this, even while it is being written.
            """;

    private static final Pattern KEYWORD = Pattern.compile("\\b(int|for|if|return|class|void)\\b");

    private final VBox messages = new VBox(8);
    private final ScrollPane history = new ScrollPane(messages);

    @Override
    public void start(Stage stage) {
        messages.setPadding(new Insets(8));
        history.setFitToWidth(true);
        addMessage(Pos.CENTER_LEFT).setMarkdown("Ask me about the **report**.");

        MarkupEditorView box = new MarkupEditorView();
        box.setSizeToContent(true);
        box.setMaxHeight(240);
        box.setToolbarStyle(ToolbarStyle.COMPACT);
        box.setToolbarPosition(ToolbarPosition.BOTTOM);
        box.setPromptText("Write a message");

        box.setToolbarContents(ToolbarContents.builder()
                .group(ToolbarContents.Group.STYLE, false)
                .group(ToolbarContents.Group.INSERT, false)
                .group(ToolbarContents.Group.SEARCH, false)
                .build());
        box.getCustomActions()
                .add(CustomAction.builder("Send", this::send)
                        .shortcut(KeyCombination.valueOf("Shortcut+Enter"))
                        .enabledWhen(MarkupEditorView::isModified)
                        .build());

        Scene scene = new Scene(new BorderPane(history, null, null, box, null), 520, 480);
        scene.getStylesheets()
                .add(requireNonNull(Chat.class.getResource("chat.css")).toExternalForm());
        stage.setTitle("Chat");
        stage.setScene(scene);
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
        box.requestFocus();
    }

    private void send(MarkupEditorView box) {
        MarkupViewer sent = addMessage(Pos.CENTER_RIGHT);
        sent.getStyleClass().add("sent");
        sent.setHtml(box.getHtml());
        box.setHtml("");
        stream(ANSWER, addMessage(Pos.CENTER_LEFT));

        // The new messages have no height until they are laid out.
        history.applyCss();
        history.layout();
        history.setVvalue(history.getVmax());
    }

    private MarkupViewer addMessage(Pos side) {
        MarkupViewer viewer = new MarkupViewer();
        viewer.setOnLinkActivated(event -> getHostServices().showDocument(event.getHref()));
        viewer.setOnTaskToggled(event -> viewer.setMarkdown(event.getDocument()));
        viewer.setCodeHighlighter((language, code) -> KEYWORD.matcher(code)
                .results()
                .map(found -> new CodeHighlighter.Token(found.start(), found.end(), "markup-keyword"))
                .toList());
        viewer.setRemoteImagesAllowed(false);

        // In a row, a short message is only as wide as its text.
        HBox row = new HBox(viewer);
        row.setAlignment(side);
        messages.getChildren().add(row);
        return viewer;
    }

    /** The timer stands for a server that sends a few characters at a time. */
    private static void stream(String text, MarkupViewer answer) {
        Iterator<String> pieces = Pattern.compile("(?s).{1,4}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .iterator();
        Timeline timer = new Timeline();
        timer.getKeyFrames().add(new KeyFrame(Duration.millis(30), tick -> {
            if (pieces.hasNext()) {
                answer.appendMarkdown(pieces.next());
            } else {
                answer.finishMarkdown();
                timer.stop();
            }
        }));
        timer.setCycleCount(Animation.INDEFINITE);
        answer.setFollowEnd(true);
        timer.play();
    }
}
