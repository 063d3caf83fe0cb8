package org.markupfx.viewer.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A block of the shown document, which knows where its text lies. Parts are made for the whole document, and nodes only for those
 * near the view. A part that a new document still has is kept, and with it its nodes.
 */
public abstract sealed class Part permits Leaf, Branch {
    /** What the layout remembers of this part. */
    public @Nullable Object layoutMemory;

    @Nullable
    Branch parent;

    int index;
    int offset;
    int length;

    /** Null for the root. */
    public final @Nullable Branch parent() {
        return parent;
    }

    /** Among its parent's children. */
    public final int index() {
        return index;
    }

    /** The position of its first character in the document's text. */
    public final int start() {
        return parent == null ? 0 : parent.start() + offset;
    }

    /** With the line end after it. */
    public final int length() {
        return length;
    }

    /** The block, item, cell or rows that it was made from. */
    abstract Object source();

    /** Visits it and all the parts in it, in reading order. */
    public abstract void forEach(Consumer<Part> visit);

    public final List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>();
        forEach(part -> {
            if (part instanceof Leaf leaf) {
                leaves.add(leaf);
            }
        });
        return leaves;
    }

    /** The outermost closed details that hide it; null if it is not hidden. */
    public final @Nullable Branch hiddenBy() {
        Branch hiding = null;
        for (Part part = this; part.parent != null; part = part.parent) {
            hiding = part.index >= part.parent.shownChildren().size() ? part.parent : hiding;
        }
        return hiding;
    }
}
