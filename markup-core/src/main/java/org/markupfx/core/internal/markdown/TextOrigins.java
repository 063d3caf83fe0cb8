package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/**
 * Where the text of edited blocks stood in the original. With this, each character that survives an edit is written with the
 * bytes that it had, whatever block it is in now. Blocks are known by their identity.
 */
final class TextOrigins {
    private final MarkdownReader reader;
    private final Map<Block, SourceLeaf> unchanged = new IdentityHashMap<>();
    private final Map<Block, List<TextUnit>> edited = new IdentityHashMap<>();

    /** The leaves that follow the same leaf as they did in the original. */
    private final Set<SourceLeaf> inSequence = Collections.newSetFromMap(new IdentityHashMap<>());

    private List<SourceLeaf> originals = List.of();

    TextOrigins(MarkdownReader reader) {
        this.reader = reader;
    }

    /** The donors are from elsewhere in the original, and may have lost text to these blocks. */
    void match(List<SourceLeaf> old, List<SourceLeaf> donors, List<Block> blocks) {
        if (old.isEmpty() && donors.isEmpty()) {
            return;
        }
        originals = old;
        List<Block> now = leavesOf(blocks);
        int[] origins = Diff.origins(
                old.stream().map(leaf -> keyOf(leaf.block)).toList(),
                now.stream().map(TextOrigins::keyOf).toList());
        for (int i = 0; i < origins.length; i++) {
            if (origins[i] != Diff.NONE) {
                unchanged.put(now.get(i), old.get(origins[i]));
            }
        }
        List<Diff.Gap> gaps = Diff.gaps(origins, old.size());
        List<SourceLeaf> gone = new ArrayList<>();
        gaps.forEach(gap -> gone.addAll(old.subList(gap.oldFrom(), gap.oldTo())));
        gone.addAll(donors);
        Set<SourceLeaf> moved = matchMovedLeaves(gone, now);

        List<List<TextUnit>> changed = new ArrayList<>();
        for (Diff.Gap gap : gaps) {
            List<List<TextUnit>> after = startEditing(now.subList(gap.from(), gap.to()));
            if (!after.isEmpty() && gap.oldFrom() < gap.oldTo()) {
                TokenMatcher.matchInOrder(unitsOf(old.subList(gap.oldFrom(), gap.oldTo()), moved), after);
            }
            changed.addAll(after);
        }
        List<List<TextUnit>> sources = changed.isEmpty() ? List.of() : unitsOf(gone, moved);
        int unmatched = sources.stream().mapToInt(List::size).sum();
        for (List<TextUnit> units : changed) {
            for (TextUnit unit : units) {
                unmatched -= unit.origin() == null ? 0 : 1;
            }
        }
        if (unmatched >= TokenMatcher.MOVED_RUN) {
            TokenMatcher.matchMoved(sources, changed);
        }
        findSequences(old, now);
    }

    static List<Block> leavesOf(List<Block> blocks) {
        List<Block> leaves = new ArrayList<>();
        Blocks.forEach(blocks, block -> {
            if (Blocks.isLeaf(block)) {
                leaves.add(block);
            }
        });
        return leaves;
    }

    /** A paragraph's text is the same when it has become a heading. */
    private static Object keyOf(Block leaf) {
        return leaf instanceof Block.Paragraph paragraph ? paragraph.content() : leaf;
    }

    private Set<SourceLeaf> matchMovedLeaves(List<SourceLeaf> gone, List<Block> now) {
        Map<Object, SourceLeaf> byKey = new HashMap<>();
        gone.forEach(leaf -> byKey.putIfAbsent(keyOf(leaf.block), leaf));
        Set<SourceLeaf> moved = new HashSet<>();
        for (Block block : now) {
            SourceLeaf origin = unchanged.containsKey(block) ? null : byKey.remove(keyOf(block));
            if (origin != null) {
                unchanged.put(block, origin);
                moved.add(origin);
            }
        }
        return moved;
    }

    private List<List<TextUnit>> startEditing(List<Block> leaves) {
        List<List<TextUnit>> paragraphs = new ArrayList<>();
        for (Block leaf : leaves) {
            if (leaf instanceof Block.Paragraph paragraph && !unchanged.containsKey(leaf)) {
                paragraphs.add(TextUnit.of(paragraph.content()));
                edited.put(leaf, paragraphs.get(paragraphs.size() - 1));
            }
        }
        return paragraphs;
    }

    private List<List<TextUnit>> unitsOf(List<SourceLeaf> leaves, Set<SourceLeaf> except) {
        return leaves.stream()
                .filter(leaf -> leaf.block instanceof Block.Paragraph && !except.contains(leaf))
                .map(leaf -> leaf.units(reader))
                .toList();
    }

    private void findSequences(List<SourceLeaf> old, List<Block> now) {
        Map<SourceLeaf, SourceLeaf> before = new HashMap<>();
        for (int i = 1; i < old.size(); i++) {
            before.put(old.get(i), old.get(i - 1));
        }
        for (int i = 1; i < now.size(); i++) {
            SourceLeaf leaf = startOf(now.get(i));
            if (leaf != null && before.containsKey(leaf) && before.get(leaf) == startOf(now.get(i - 1))) {
                inSequence.add(leaf);
            }
        }
    }

    /** Null for a node of another tree, such as that of an item's content which has been parsed again. */
    @Nullable
    SourceLeaf leafAt(Node node) {
        return originals.stream()
                .filter(leaf -> leaf.node.equals(node))
                .findFirst()
                .orElse(null);
    }

    boolean isUnchanged(Block leaf) {
        return unchanged.containsKey(leaf);
    }

    boolean hasOldText(Block leaf) {
        return isUnchanged(leaf)
                || edited.getOrDefault(leaf, List.of()).stream().anyMatch(unit -> unit.origin() != null);
    }

    List<TextUnit> unitsOf(Block.Paragraph paragraph) {
        SourceLeaf same = unchanged.get(paragraph);
        List<TextUnit> units = same == null ? edited.get(paragraph) : same.units(reader);
        return units == null ? TextUnit.of(paragraph.content()) : units;
    }

    /** The paragraph with other content. */
    Block.Paragraph change(Block.Paragraph paragraph, List<TextUnit> units) {
        Block.Paragraph changed = paragraph.with(TextUnit.contentOf(units));
        edited.put(changed, units);
        return changed;
    }

    /** Gives the second paragraph, which differs from the first only in its format, the same origins. */
    Block.Paragraph replace(Block.Paragraph paragraph, Block.Paragraph other) {
        SourceLeaf same = unchanged.get(paragraph);
        if (same != null) {
            unchanged.put(other, same);
        } else {
            edited.put(other, unitsOf(paragraph));
        }
        return other;
    }

    /** The old leaf whose start this block's first leaf has. */
    @Nullable
    SourceLeaf startOf(Block block) {
        List<Block> children = Blocks.childrenOf(block);
        if (!children.isEmpty()) {
            return startOf(children.get(0));
        }
        List<TextUnit> units = edited.getOrDefault(block, List.of());
        TextUnit.Origin first = units.isEmpty() ? null : units.get(0).origin();
        return first != null && first.index() == 0 ? first.leaf() : unchanged.get(block);
    }

    /** What separated a block from the one above, if that is still above it: a line end, or a blank line too. */
    Optional<String> gapBefore(Block block) {
        return Optional.ofNullable(startOf(block))
                .filter(leaf ->
                        inSequence.contains(leaf) && !leaf.node.getSourceSpans().isEmpty())
                .map(leaf -> leaf.followsBlankLine() ? "\n\n" : "\n");
    }

    /** Whether some of a block's text was in a block of HTML. */
    boolean isFromHtml(Block block) {
        return leavesOf(List.of(block)).stream().map(this::startOf).anyMatch(leaf -> leaf != null && leaf.isHtml());
    }
}
