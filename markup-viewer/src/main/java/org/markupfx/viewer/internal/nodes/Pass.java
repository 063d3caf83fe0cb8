package org.markupfx.viewer.internal.nodes;

import java.util.ArrayList;
import java.util.List;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Part;

/**
 * One round of building and placing views. Those that reach between {@code top} and {@code bottom} are built, and the others dropped.
 *
 * @param epoch goes up when the width or the font changes, which outdates all heights
 * @param em the size of the document's font
 * @param pinned leaves that are built wherever they are
 * @param isFrozen whether to place the views that there are, and to build and drop no others
 */
public record Pass(double top, double bottom, int epoch, double em, List<Leaf> pinned, boolean isFrozen) {
    /** For a view that starts this far down. */
    Pass below(double y) {
        return new Pass(top - y, bottom - y, epoch, em, pinned, isFrozen);
    }

    boolean reaches(double from, double height) {
        return from + height >= top && from <= bottom;
    }

    /** The children of a branch that hold the pinned leaves. */
    List<Part> pinnedIn(Branch branch) {
        List<Part> children = new ArrayList<>();
        for (Leaf leaf : pinned) {
            for (Part part = leaf; part != null; part = part.parent()) {
                if (part.parent() == branch) {
                    children.add(part);
                }
            }
        }
        return children;
    }
}
