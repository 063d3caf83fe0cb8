package org.markupfx.core.internal.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.LinkReferenceDefinition;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Marks;

/** The link targets and footnotes that a part of a document can refer to. */
final class Definitions {
    /** The parser's map knows how labels are compared. */
    private final DefinitionMap<LinkReferenceDefinition> links = new DefinitionMap<>(LinkReferenceDefinition.class);

    private final DefinitionMap<String> footnotes = new DefinitionMap<>(String.class);
    private final Map<Marks.Link, String> labels = new HashMap<>();

    void add(LinkReferenceDefinition link) {
        if (links.putIfAbsent(link.getLabel(), link) == null && !link.getLabel().contains("\n")) {
            labels.putIfAbsent(new Marks.Link(link.getDestination(), link.getTitle()), link.getLabel());
        }
    }

    void addFootnotes(List<Block> blocks) {
        Blocks.forEach(blocks, block -> {
            if (block instanceof Block.Footnote note) {
                addFootnote(note.label());
            }
        });
    }

    void addFootnote(String label) {
        footnotes.putIfAbsent(label, label);
    }

    @Nullable
    LinkReferenceDefinition link(String label) {
        return links.get(label);
    }

    boolean hasLinks() {
        return !labels.isEmpty();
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
