package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Marks;

/** The link targets and footnotes that a part of a document can refer to. */
final class Definitions {
    /** The parser's map knows how labels are compared. */
    private final DefinitionMap<LinkReferenceDefinition> links;

    private final DefinitionMap<String> footnotes = new DefinitionMap<>(String.class);
    private final Map<Marks.Link, String> labels;

    Definitions() {
        this(new DefinitionMap<>(LinkReferenceDefinition.class), new HashMap<>());
    }

    private Definitions(DefinitionMap<LinkReferenceDefinition> links, Map<Marks.Link, String> labels) {
        this.links = links;
        this.labels = labels;
    }

    /** At any depth. */
    static List<LinkReferenceDefinition> linksIn(Node parent) {
        List<LinkReferenceDefinition> found = new ArrayList<>();
        for (Node node : SyntaxNodes.childrenOf(parent)) {
            if (node instanceof LinkReferenceDefinition link) {
                found.add(link);
            } else if (node instanceof org.commonmark.node.Block) {
                found.addAll(linksIn(node));
            }
        }
        return found;
    }

    static List<String> footnotesIn(List<Block> blocks) {
        List<String> found = new ArrayList<>();
        Blocks.forEach(blocks, block -> {
            if (block instanceof Block.Footnote note) {
                found.add(note.label());
            }
        });
        return found;
    }

    /** It keeps a copy, so that the file's syntax tree can be freed. */
    void add(LinkReferenceDefinition link) {
        LinkReferenceDefinition copy =
                new LinkReferenceDefinition(link.getLabel(), link.getDestination(), link.getTitle());
        if (links.putIfAbsent(link.getLabel(), copy) == null && !link.getLabel().contains("\n")) {
            labels.putIfAbsent(new Marks.Link(link.getDestination(), link.getTitle()), link.getLabel());
        }
    }

    /** The same links, and these footnotes. */
    Definitions withFootnotes(Set<String> others) {
        Definitions changed = new Definitions(links, labels);
        others.forEach(changed::addFootnote);
        return changed;
    }

    void addFootnote(String label) {
        footnotes.putIfAbsent(label, label);
    }

    @Nullable
    LinkReferenceDefinition link(String label) {
        return links.get(label);
    }

    @Nullable
    String labelOf(String href, @Nullable String title) {
        return labels.get(new Marks.Link(href, title));
    }

    boolean defines(String label, String href, @Nullable String title) {
        LinkReferenceDefinition link = link(label);
        return link != null && link.getDestination().equals(href) && Objects.equals(link.getTitle(), title);
    }

    boolean hasFootnote(String label) {
        return footnotes.get(label) != null;
    }
}
