package org.markupfx.core.internal.cleaner;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Extension;
import org.markupfx.core.internal.html.ExtensionRules;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.HostMarkup;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.ExtensionTag;

/** Rewrites the host's older markup as its extensions' elements before a page is read, and takes the page's metadata out. */
final class Adoption {
    private final List<Extension> extensions;
    private final ExtensionMatcher matcher;
    private final DroppedCounter dropped;
    private final Element body;
    private final List<Block> metadata = new ArrayList<>();

    /** Where the next atom goes that stood before the body; -1 once the body has been reached. */
    private int leadingAtoms;

    private Adoption(Document page, List<Extension> extensions, DroppedCounter dropped) {
        this.extensions = extensions;
        this.dropped = dropped;
        matcher = new ExtensionMatcher(extensions, dropped);
        body = page.body();
    }

    /** If so, a page cannot be read while it is still being parsed. */
    static boolean isNeeded(FormatRules rules) {
        return rules.extensions().stream()
                .anyMatch(each -> each.getKind() == Extension.Kind.METADATA
                        || HostMarkup.of(each).adopts());
    }

    /** Gives the metadata. */
    static List<Block> apply(Document page, FormatRules rules, DroppedCounter dropped) {
        page.outputSettings().prettyPrint(false);
        Adoption adoption = new Adoption(page, rules.extensions(), dropped);
        List<Node> nodes = new ArrayList<>();
        page.forEachNode(nodes::add);
        for (Node node : nodes) {
            // What an atom held, and a comment that an element took, are gone.
            if (node.root() == page) {
                adoption.visit(node);
            }
        }
        return adoption.metadata;
    }

    private void visit(Node node) {
        if (node == body) {
            leadingAtoms = -1;
        } else if (node instanceof Element element) {
            Extension known = matcher.find(element);
            if (known != null && known.getKind() == Extension.Kind.METADATA) {
                keep(known, element);
                element.remove();
            } else if (known == null && !CustomElements.isMarked(element)) {
                offer(element);
            }
        } else if (node instanceof Comment comment) {
            offer(comment);
        }
    }

    private void offer(Element element) {
        for (Extension extension : extensions) {
            var reader = HostMarkup.of(extension).elements().get(element.normalName());
            OfferedElement offered = new OfferedElement(element);
            Map<String, String> values = reader == null ? null : answerOf(extension, reader.apply(offered));
            if (values != null) {
                offered.removeTakenComment();
                Element adopted = elementOf(extension, values);
                if (ExtensionRules.isAtom(extension.getKind())) {
                    adopted.appendText(element.wholeText());
                    if (!offered.wasTakenWhole()) {
                        noteMarkupIn(element);
                    }
                } else {
                    adopted.appendChildren(List.copyOf(
                            extension.getKind() == Extension.Kind.METADATA ? List.of() : element.childNodes()));
                }
                replace(element, extension, adopted);
                return;
            }
        }
    }

    /** An atom holds only text. */
    private void noteMarkupIn(Element atom) {
        for (Element inner : atom.children().select("*")) {
            dropped.note(inner.nameIs("img") ? DroppedContent.IMAGES : DroppedContent.EXTENSIONS);
        }
    }

    private void offer(Comment comment) {
        for (Extension extension : extensions) {
            var reader = HostMarkup.of(extension).comments();
            Map<String, String> values = reader == null ? null : answerOf(extension, reader.apply(comment.getData()));
            if (values != null) {
                replace(comment, extension, elementOf(extension, values));
                return;
            }
        }
    }

    private static @Nullable Map<String, String> answerOf(Extension extension, Optional<Map<String, String>> answer) {
        return requireNonNull(
                        answer,
                        () -> extension.getName() + " gave null; give Optional.empty() for what it does not adopt")
                .orElse(null);
    }

    /** An attribute that was not declared is the host's mistake. A value that is not allowed is the document's, and is reported later. */
    private static Element elementOf(Extension extension, Map<String, String> values) {
        Element element =
                new Element(extension.getTag()).attr(ExtensionMatcher.markerOf(extension), extension.getName());
        values.forEach((name, value) -> {
            if (!extension.getAttributeNames().contains(name)) {
                throw new IllegalArgumentException(extension.getName() + " has no attribute " + name + "; it has "
                        + extension.getAttributeNames());
            }
            element.attr(name, requireNonNull(value, name));
        });
        return element;
    }

    private void replace(Node old, Extension extension, Element adopted) {
        if (extension.getKind() == Extension.Kind.METADATA) {
            keep(extension, adopted);
            old.remove();
        } else if (leadingAtoms >= 0) {
            old.remove();
            body.insertChildren(leadingAtoms++, adopted);
        } else if (old.parent() instanceof Element parent && parent.closest("body") != null) {
            old.replaceWith(adopted);
            // A code block holds only text.
            if (parent.closest("pre") != null) {
                dropped.note(DroppedContent.EXTENSIONS);
            }
        } else {
            old.remove();
            body.appendChild(adopted);
        }
    }

    private void keep(Extension extension, Element element) {
        metadata.add(new Block.ExtensionAtom(ExtensionTag.of(extension, matcher.valuesOf(element, extension)), ""));
    }
}
