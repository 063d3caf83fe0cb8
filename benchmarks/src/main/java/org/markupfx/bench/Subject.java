package org.markupfx.bench;

import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javafx.scene.Parent;

/** An editor under test. All methods run on the JavaFX thread. */
interface Subject {
    List<String> NAMES = List.of("MarkupFX", "HTMLEditor", "RichTextFX");

    static Subject create(String name) {
        return switch (name) {
            case "MarkupFX" -> new MarkupSubject();
            case "HTMLEditor" -> new HtmlEditorSubject();
            default -> new RichTextSubject();
        };
    }

    Parent node();

    /** Completes when the editor, which is in a showing window, can be typed in. */
    CompletionStage<?> ready();

    /** Prepares the content, and gives the work of loading it. */
    Supplier<CompletionStage<?>> loader(Content content);

    /** Selects the next occurrence of a word, and says whether there is one. */
    boolean find(String word);

    /** Collapses the selection to its start, and takes the focus. */
    void placeCaret();

    void toggleBold();

    /** The document in the form that the editor saves. */
    String read();

    /** Lays out whatever the scene's own layout does not. */
    void layOut();

    void close();
}
