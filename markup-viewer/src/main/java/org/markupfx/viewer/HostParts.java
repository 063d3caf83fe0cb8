package org.markupfx.viewer;

import static java.util.Objects.requireNonNullElse;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.internal.model.Block;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.nodes.ViewContext;

/** Calls the host's highlighter and node factory. Whatever they throw or give, the document is still shown. */
final class HostParts {
    private HostParts() {}

    static @Nullable Node nodeFor(
            ExtensionElement element, @Nullable Function<ExtensionElement, @Nullable Node> factory) {
        try {
            return factory == null ? null : factory.apply(element);
        } catch (RuntimeException e) {
            ViewerContent.LOG.log(Level.WARNING, "The node factory has failed for " + element.name(), e);
            return null;
        }
    }

    /** In order, within the code, and apart from each other. */
    static List<ViewContext.Token> tokensOf(Block.Code code, @Nullable CodeHighlighter highlighter) {
        if (highlighter == null) {
            return List.of();
        }
        try {
            List<ViewContext.Token> tokens = new ArrayList<>();
            int end = 0;
            for (CodeHighlighter.Token token :
                    highlighter.highlight(requireNonNullElse(code.language(), ""), code.text()).stream()
                            .sorted(Comparator.comparingInt(CodeHighlighter.Token::start))
                            .toList()) {
                Range range = new Range(
                        Math.max(end, token.start()), Math.min(code.text().length(), token.end()));
                if (!range.isEmpty()) {
                    tokens.add(new ViewContext.Token(range, token.styleClass()));
                    end = range.to();
                }
            }
            return tokens;
        } catch (RuntimeException e) {
            ViewerContent.LOG.log(Level.WARNING, "The code highlighter has failed", e);
            return List.of();
        }
    }
}
