package org.markupfx.viewer.internal.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.text.TextWriter;

/**
 * What a viewer shows, and what is selected in it. A position counts the characters of {@link #text}, in which each leaf is a line.
 */
public final class Document {
    /** Up to this weight all nodes are built, so that the height is exact. */
    private static final int SHORT = 6000;

    /** In characters. */
    private static final int WEIGHT_OF_A_LEAF = 40;

    /** A position that stays with its block when text before it changes: the indexes down to a leaf, and a place in that. */
    private record Bookmark(List<Integer> path, int offset) {}

    public final Signal changed = new Signal();
    public final Signal selectionChanged = new Signal();

    /** Fires when the host has selected something that is to be scrolled to. */
    public final Signal revealWanted = new Signal();

    private List<Block> blocks = List.of(Block.Paragraph.EMPTY);
    private final Branch root = PartBuilder.page(blocks, null);
    private @Nullable String text;
    private int number;
    private boolean isLong;
    private boolean isRevealWanted;
    private int anchor;
    private int caret;

    /** Goes up for another document, and stays for a changed one. */
    public int number() {
        return number;
    }

    public Branch root() {
        return root;
    }

    public List<Block> blocks() {
        return blocks;
    }

    public boolean isLong() {
        return isLong;
    }

    public int length() {
        return root.length - 1;
    }

    public String text() {
        if (text == null) {
            StringBuilder all = new StringBuilder(root.length);
            root.leaves()
                    .forEach(leaf -> all.append(leaf.text())
                            .append(leaf.length > leaf.text().length() ? "\n" : ""));
            text = all.substring(0, length());
        }
        return text;
    }

    /**
     * Shows a document that a host has set. If most of its text is the old one's, it is taken for an edit, as in a preview or after
     * a tick, and what the reader has scrolled to or opened stays.
     */
    public void replace(List<Block> other, boolean isKnownToBeAnother) {
        if (Blocks.isEmpty(blocks) && Blocks.isEmpty(other)) {
            return;
        }
        String before = isKnownToBeAnother || Blocks.isEmpty(blocks) ? "" : TextWriter.write(blocks);
        String after = before.isEmpty() ? "" : TextWriter.write(other);
        change(other, Similarity.isEdit(before, after), !before.isEmpty() && before.equals(after));
    }

    /** Shows the same document with more at its end. */
    public void extend(List<Block> longer) {
        change(longer, true, true);
    }

    private void change(List<Block> other, boolean isSameDocument, boolean keepsSelection) {
        Bookmark from = bookmarkAt(anchor);
        Bookmark to = bookmarkAt(caret);
        Range before = selection();
        blocks = other;
        if (!isSameDocument) {
            number++;
            root.fill(List.of(), List.of());
        }
        PartBuilder.page(other, root);
        text = null;
        isLong = root.length > SHORT
                || root.length + WEIGHT_OF_A_LEAF * root.leaves().size() > SHORT;
        anchor = keepsSelection ? positionOf(from) : 0;
        caret = keepsSelection ? positionOf(to) : 0;
        changed.fire();
        if (!selection().equals(before)) {
            selectionChanged.fire();
        }
    }

    private Bookmark bookmarkAt(int position) {
        Leaf leaf = root.leafAt(position);
        List<Integer> path = new ArrayList<>();
        for (Part part = leaf; part.parent != null; part = part.parent) {
            path.add(0, part.index);
        }
        return new Bookmark(path, position - leaf.start());
    }

    private int positionOf(Bookmark bookmark) {
        Part part = root;
        for (int index : bookmark.path) {
            if (part instanceof Branch branch) {
                if (index >= branch.children().size()) {
                    return part.start() + part.length - 1;
                }
                part = branch.children().get(index);
            }
        }
        return part.start() + Math.min(bookmark.offset, part.length - 1);
    }

    public int anchor() {
        return anchor;
    }

    public int caret() {
        return caret;
    }

    public Range selection() {
        return Range.between(anchor, caret);
    }

    /** Positions outside the text count as its ends. */
    public void select(int newAnchor, int newCaret) {
        int from = Math.max(0, Math.min(length(), newAnchor));
        int to = Math.max(0, Math.min(length(), newCaret));
        if (from != anchor || to != caret) {
            anchor = from;
            caret = to;
            selectionChanged.fire();
        }
    }

    /** Selects a range, and has it scrolled to once there is a view. An empty one goes to the top of that. */
    public void selectAndReveal(Range range) {
        uncover(range.from());
        select(range.to(), range.from());
        isRevealWanted = true;
        revealWanted.fire();
    }

    /** Says so once for each {@link #selectAndReveal}. */
    public boolean takeRevealWanted() {
        boolean wasWanted = isRevealWanted;
        isRevealWanted = false;
        return wasWanted;
    }

    public void setOpen(Branch details, boolean isOpen) {
        details.setOpen(isOpen);
        changed.fire();
    }

    /** Opens all details that hide a position. */
    public void uncover(int position) {
        Leaf leaf = root.leafAt(position);
        for (Branch hiding = leaf.hiddenBy(); hiding != null; hiding = leaf.hiddenBy()) {
            setOpen(hiding, true);
        }
    }
}
