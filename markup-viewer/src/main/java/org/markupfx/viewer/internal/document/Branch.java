package org.markupfx.viewer.internal.document;

import java.util.List;
import java.util.function.Consumer;
import org.markupfx.core.internal.model.Block;

/** A part that holds one or more others. */
public final class Branch extends Part {
    private final Look look;
    private Object source;
    private List<Part> children = List.of();
    private boolean isOpen;
    private int revision;

    Branch(Look look, Object source) {
        this.look = look;
        this.source = source;
        isOpen = !(source instanceof Block.Details details) || details.open();
    }

    public Look look() {
        return look;
    }

    @Override
    public Object source() {
        return source;
    }

    public List<Part> children() {
        return children;
    }

    /** Of closed details, only the summary. */
    public List<Part> shownChildren() {
        return isOpen ? children : children.subList(0, 1);
    }

    public boolean isOpen() {
        return isOpen;
    }

    void setOpen(boolean value) {
        isOpen = value;
        for (Branch branch = this; branch != null; branch = branch.parent) {
            branch.revision++;
        }
    }

    /** Goes up whenever anything in it changes. */
    public int revision() {
        return revision;
    }

    void fill(Object from, List<Part> parts) {
        source = from;
        children = parts;
        length = 0;
        revision++;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            part.parent = this;
            part.index = i;
            part.offset = length;
            length += part.length;
        }
    }

    public boolean shows(Part part) {
        return part.index < shownChildren().size() && children.get(part.index) == part;
    }

    /** The position counts from this part's start. */
    public Leaf leafAt(int position) {
        int low = 0;
        for (int high = children.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (children.get(middle).offset <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Part child = children.get(low);
        return child instanceof Branch branch ? branch.leafAt(position - child.offset) : (Leaf) child;
    }

    @Override
    public void forEach(Consumer<Part> visit) {
        visit.accept(this);
        children.forEach(child -> child.forEach(visit));
    }
}
