package org.markupfx.viewer.internal.nodes;

import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Part;

/** The room that a part takes in the blocks around it: measured if it has had a view, and otherwise a guess. */
final class Slot {
    double height;
    double marginTop;
    double marginBottom;

    /** Null while it is far from what is seen. */
    @Nullable
    BlockView view;

    private int epoch = -1;
    private int revision;

    static Slot of(Part part) {
        if (part.layoutMemory instanceof Slot slot) {
            return slot;
        }
        Slot slot = new Slot();
        part.layoutMemory = slot;
        return slot;
    }

    /** As {@link #of}, with a new guess if the part, the width or the font has changed since it was last measured or guessed. */
    static Slot current(Part part, double width, Pass pass) {
        Slot slot = of(part);
        if (slot.view == null && (slot.epoch != pass.epoch() || slot.revision != revisionOf(part))) {
            double margin = Estimates.marginOf(part, pass.em());
            slot.set(
                    part,
                    Estimates.heightOf(part, width, pass.em(), (child, inner) -> current(child, inner, pass).height),
                    0,
                    margin,
                    pass);
        }
        return slot;
    }

    void set(Part part, double newHeight, double top, double bottom, Pass pass) {
        height = newHeight;
        marginTop = top;
        marginBottom = bottom;
        epoch = pass.epoch();
        revision = revisionOf(part);
    }

    private static int revisionOf(Part part) {
        return part instanceof Branch branch ? branch.revision() : 0;
    }
}
