package org.markupfx.viewer.internal.nodes;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.internal.css.DrawnColors;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.ExtensionTag;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.pictures.PictureSources;

/**
 * What the nodes of a document depend on besides the document. When any of it changes, all are made anew.
 *
 * @param documentSetAt a {@link System#nanoTime}
 * @param hostNodes gives the host's node for an extension's element, or null
 * @param highlighter gives a code block's tokens
 */
public record ViewContext(
        DrawnColors colors,
        Labels labels,
        PictureSources pictures,
        LongSupplier documentSetAt,
        Function<ExtensionElement, @Nullable Node> hostNodes,
        Function<Block.Code, List<Token>> highlighter) {

    /** A range of code, and the style class that colours it. */
    public record Token(Range range, String styleClass) {}

    @Nullable
    Node nodeFor(ExtensionTag tag, String text, int from, int length) {
        return hostNodes.apply(new ExtensionElement(tag.extension(), tag.attributes(), text, from, from + length));
    }
}
