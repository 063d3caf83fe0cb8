package org.markupfx.control.internal.look;

import static java.util.Objects.requireNonNull;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.markupfx.control.EditorTheme;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.internal.MarkupCoordinator;

/** The controls' style sheet, and the state that it selects on. */
public final class Styling {
    public static final String STYLESHEET =
            requireNonNull(MarkupEditorView.class.getResource("controls.css")).toExternalForm();

    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");
    private static final PseudoClass FORCED = PseudoClass.getPseudoClass("own-theme");

    private Styling() {}

    /** Marks a control as light or dark like the editor that it belongs to. */
    public static void applyTheme(Node node, MarkupCoordinator editor) {
        node.pseudoClassStateChanged(DARK, editor.settings().darkProperty().get());
        node.pseudoClassStateChanged(FORCED, editor.view().getTheme() != EditorTheme.AUTO);
    }
}
