package org.markupfx.core.internal.cleaner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;

/** Reads a page's body: all at once, or its first children while the rest is still being parsed. */
final class BodyReader {
    private final BlockCollector collector = BlockCollector.ofBody();
    private final BlockReader reader;
    private @Nullable Context inBody;
    private int nextChild;

    /** See {@link BlockReader} for the parameters. */
    BodyReader(
            boolean isEditorHtml,
            FormatRules rules,
            Function<String, Optional<String>> images,
            DroppedCounter dropped) {
        reader = new BlockReader(isEditorHtml, rules, images, dropped, collector);
    }

    /** Reads and empties the body's children before this one. */
    void readBefore(Element body, Node unfinished) {
        while (nextChild < unfinished.siblingIndex()) {
            Node child = body.childNode(nextChild++);
            reader.read(child, contextIn(body), collector);
            child.empty();
        }
    }

    /** Reads the rest. In a paste, text without a block around it keeps the spaces that join it to the text at the caret. */
    List<Block> finish(Element body, boolean isPaste) {
        reader.paragraphs().noteLinksIn(body);
        Context context = contextIn(body);
        boolean isPhrase =
                isPaste && body.stream().noneMatch(element -> element != body && BlockElements.isBlock(element));
        if (isPhrase) {
            body.textNodes().stream()
                    .filter(text -> text.isBlank() && text.getWholeText().contains("\n") && isAtEdge(text))
                    .forEach(Node::remove);
            collector.line = new InlineCollector(true);
        }
        while (nextChild < body.childNodeSize()) {
            reader.read(body.childNode(nextChild++), context, collector);
        }
        if (isPhrase) {
            collector.line.writePendingSpace();
        }
        return collector.finish(context);
    }

    private Context contextIn(Element body) {
        if (inBody == null) {
            Element root = requireNonNull(body.parent());
            inBody = reader.enter(body, reader.enter(root, Attributes.style(root), Context.ROOT, true));
        }
        return inBody;
    }

    private static boolean isAtEdge(Node text) {
        return Stream.of(text.previousSibling(), text.nextSibling())
                .anyMatch(sibling -> sibling == null || sibling instanceof Comment);
    }
}
