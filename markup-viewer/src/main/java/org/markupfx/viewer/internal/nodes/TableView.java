package org.markupfx.viewer.internal.nodes;

import java.util.Arrays;
import org.markupfx.core.internal.model.TableFormat;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Look;
import org.markupfx.viewer.internal.document.Part;

/** A table. As in the editor, its columns' widths do not depend on their text, so rows can be built one by one. */
final class TableView extends WideView {
    /** In ems. */
    private static final double NARROWEST_COLUMN = 3.75;

    private final Look.Table look;

    /** From the left of the first column to the right of the last. */
    private double[] edges = {0};

    TableView(Branch branch, Look.Table look, ViewContext context, boolean isRightToLeft) {
        super(branch, context, isRightToLeft);
        this.look = look;
    }

    TableFormat format() {
        return look.format();
    }

    double edge(int column) {
        return edges[column];
    }

    @Override
    BlockView viewFor(Part child) {
        return new RowsView((Branch) child, this);
    }

    /** Columns without a width share what the others leave. Widths that are too much in all are scaled down. */
    @Override
    double childWidth(double room) {
        double narrowest = format().isUnstyled() ? font().getSize() : NARROWEST_COLUMN * font().getSize();
        double[] widths = look.columns().stream()
                .mapToDouble(own -> own.isPercent() ? room * own.amount() / 100 : own.toPixels())
                .toArray();
        double stated = Arrays.stream(widths).sum();
        long others = Arrays.stream(widths).filter(width -> width == 0).count();
        double scale = stated == 0 ? 1 : Math.min(1, Math.max(0, room - others * narrowest) / stated);
        double share = others == 0 ? 0 : Math.max(narrowest, (room - stated * scale) / others);
        edges = new double[widths.length + 1];
        double right = 0;
        for (int i = 0; i < widths.length; i++) {
            right += widths[i] == 0 ? share : Math.max(widths[i] * scale, Math.min(widths[i], narrowest));
            edges[i + 1] = snapPositionX(right);
        }
        return edges[widths.length];
    }

    @Override
    double contentWidth(double room) {
        return edges[edges.length - 1];
    }
}
