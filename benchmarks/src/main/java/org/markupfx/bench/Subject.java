package org.markupfx.bench;

import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javafx.scene.Parent;

/** An editor under test. All methods run on the JavaFX thread. */
interface Subject {
    String ALL_ON = "MarkupFX";
    String NO_SPELLING = "Spelling off";

    /** RichTextFX 0.11.5 does not load on JavaFX 26, which has a RichTextArea of its own. */
    List<String> NAMES = List.of(
            ALL_ON,
            "HTMLEditor",
            Subject.class.getResource("/jfx/incubator/scene/control/richtext/RichTextArea.class") == null
                    ? "RichTextFX"
                    : "RichTextArea");

    static Subject create(String name) {
        return switch (name) {
            case ALL_ON -> new MarkupSubject(true);
            case NO_SPELLING -> new MarkupSubject(false);
            case "RichTextArea" -> compiledOnlyForLaterJavaFx("org.markupfx.bench.RichTextAreaSubject");
            case "HTMLEditor" -> new HtmlEditorSubject();
            default -> new RichTextSubject();
        };
    }

    private static Subject compiledOnlyForLaterJavaFx(String name) {
        try {
            return (Subject) Class.forName(name).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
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
