package org.markupfx.demo.examples;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.PageSource;
import org.markupfx.control.WritingAid;
import org.markupfx.core.RangeMark;
import org.markupfx.core.Selection;
import org.markupfx.spelling.HunspellChecker;

/** Spelling, the writing aids, a small grammar checker, and comments that are not saved. */
public final class Review extends Application {
    private static final Pattern DOUBLED = Pattern.compile("(?iU)\\b(\\w+) \\1\\b");

    @Override
    public void start(Stage stage) {
        MarkupEditorView editor = new MarkupEditorView("<p>We recieve the the goods on Monday.</p>");
        editor.getWritingAids().addAll(EnumSet.allOf(WritingAid.class));
        editor.getSpellCheckers().add(HunspellChecker.usEnglish());

        editor.getUserStylesheets()
                .add(PageSource.ofText(
                        ".doubled { border-bottom: 2px solid dodgerblue } .comment { background: #fc05 }"));
        editor.getTextCheckers()
                .add(text -> DOUBLED.matcher(text)
                        .results()
                        .map(found -> RangeMark.of(found.start(), found.end(), "doubled")
                                .withTooltip("The same word twice"))
                        .toList());

        TextField comment = new TextField();
        comment.setPromptText("Select text, and write a comment on it here");
        comment.setOnAction(event -> {
            Selection selection = editor.getSelection();
            if (selection.from() < selection.to()) {
                List<RangeMark> marks = new ArrayList<>(editor.getRangeMarks("comments"));
                marks.add(RangeMark.of(selection.from(), selection.to(), "comment")
                        .withTooltip(comment.getText()));
                editor.setRangeMarks("comments", marks);
            }
        });
        editor.setDelegate(new MarkupDelegate() {
            @Override
            public void markupRangeMarkClicked(MarkupEditorView view, RangeMark mark, Bounds bounds) {
                comment.setText(mark.getTooltip());
            }
        });

        stage.setTitle("Review");
        stage.setScene(new Scene(new BorderPane(editor, null, null, comment, null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
