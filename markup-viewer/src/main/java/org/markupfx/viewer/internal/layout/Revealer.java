package org.markupfx.viewer.internal.layout;

import java.util.Optional;
import javafx.geometry.Bounds;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Part;
import org.markupfx.viewer.internal.nodes.BlockView;
import org.markupfx.viewer.internal.nodes.WideView;

/** Brings a position of the document into view, with whichever scroll bars that takes. */
public record Revealer(Document document, Page page, Viewport viewport) {
    /** Builds the view at a position, wherever that is, and gives the caret's place there. */
    public @Nullable Bounds caretAt(int position) {
        viewport.windowing.pin(document.root().leafAt(position));
        viewport.refresh();
        return page.getWidth() == 0 ? null : page.caretAt(position);
    }

    /** Scrolls by as little as will do, or so that the position is at the top. */
    public void reveal(int position, boolean atTop) {
        viewport.follower.stop();
        // The second round corrects for the blocks that the first has built.
        for (int round = 0; round < 2 && caretAt(position) != null; round++) {
            viewport.settle();
            revealSideways(position);
            around(position)
                    .ifPresent(wanted ->
                            viewport.scrollBy(atTop ? wanted.top() : new Band(0, page.getHeight()).distanceTo(wanted)));
            around(position).ifPresent(wanted -> viewport.outer.reveal(wanted, atTop));
        }
        viewport.refresh();
    }

    /** Once the viewer has been laid out, as it may not even be in a window yet. */
    public void revealSelectionSoon() {
        viewport.runAfterLayout(() -> {
            reveal(document.anchor(), document.selection().isEmpty());
            reveal(document.caret(), false);
        });
    }

    /** Its line, and a little above and below. */
    private Optional<Band> around(int position) {
        return Optional.ofNullable(caretAt(position))
                .map(caret -> Band.of(caret)
                        .widened(Math.min(page.em(), Math.max(0, page.getHeight() - caret.getHeight()) / 2)));
    }

    /** Scrolls the code and tables around a position to it. */
    public void revealSideways(int position) {
        for (Part part = document.root().leafAt(position); part != null; part = part.parent()) {
            Bounds caret = page.caretAt(position);
            if (caret != null && BlockView.of(part) instanceof WideView wide) {
                Optional.ofNullable(wide.sceneToLocal(page.localToScene(caret))).ifPresent(wide::reveal);
            }
        }
    }
}
