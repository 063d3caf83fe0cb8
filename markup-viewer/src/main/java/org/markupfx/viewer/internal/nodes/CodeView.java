package org.markupfx.viewer.internal.nodes;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Part;
import org.markupfx.viewer.internal.document.Target;

/** A block of code with its copy button, or other lines in which every space counts. */
public final class CodeView extends WideView {
    private static final PseudoClass COPIED = PseudoClass.getPseudoClass("copied");
    private static final Duration COPIED_TIME = Duration.seconds(1.5);

    private final boolean wraps;
    private final @Nullable Region button;
    private @Nullable Object highlighted;
    private List<ViewContext.Token> tokens = List.of();
    private double widest;
    private int epoch;

    CodeView(Branch branch, ViewContext context, boolean wraps) {
        super(branch, context, false);
        this.wraps = wraps;
        button = branch.source() instanceof Block.Code ? new StackPane(Views.shape("markup-icon")) : null;
        if (button != null) {
            button.getStyleClass().add("markup-copy-button");
            body().getChildren().add(button);
        }
    }

    @Override
    BlockView viewFor(Part child) {
        return new TextView((Leaf) child, context, false, wraps, tokensIn((Leaf) child));
    }

    private List<ViewContext.Token> tokensIn(Leaf piece) {
        int start = piece.start() - branch.start();
        return tokens.stream()
                .filter(token -> token.range().to() > start
                        && token.range().from() < start + piece.text().length())
                .map(token -> new ViewContext.Token(
                        token.range().within(start, piece.text().length()), token.styleClass()))
                .toList();
    }

    @Override
    double arrangeContent(double x, double y, double width, Pass pass) {
        if (branch.source() != highlighted && branch.source() instanceof Block.Code code) {
            highlighted = code;
            tokens = context.highlighter().apply(code);
            dropRemoved();
            // The end of a comment can change the colours of the lines before it.
            dropWhere(view -> !((TextView) view).tokens.equals(tokensIn((Leaf) view.part())));
            widest = 0;
        }
        widest = epoch == pass.epoch() ? widest : 0;
        epoch = pass.epoch();
        if (button != null) {
            button.autosize();
            button.relocate(x + width, Math.max(0, y - button.snappedTopInset() / 2));
        }
        return super.arrangeContent(x, y, width, pass);
    }

    @Override
    double childWidth(double room) {
        return room;
    }

    /** It does not shrink as long lines are scrolled out of view. */
    @Override
    double contentWidth(double room) {
        widest = wraps ? 0 : Math.max(widest, naturalContentWidth());
        return widest;
    }

    @Override
    public List<Bounds> boundsOf(Target target) {
        return button == null ? List.of() : List.of(button.getBoundsInParent());
    }

    /** The button shows a tick for a moment. */
    public void showCopied() {
        pseudoClassStateChanged(COPIED, true);
        PauseTransition pause = new PauseTransition(COPIED_TIME);
        pause.setOnFinished(event -> pseudoClassStateChanged(COPIED, false));
        pause.play();
    }
}
