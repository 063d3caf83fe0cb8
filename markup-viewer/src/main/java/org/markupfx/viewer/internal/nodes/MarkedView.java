package org.markupfx.viewer.internal.nodes;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.markupfx.core.internal.model.Block;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Target;

/** A list's item, a footnote or details: blocks with a bullet, number, box or arrow before their first line. */
final class MarkedView extends StackView {
    /** The middle of small letters, above the baseline, in ems. */
    private static final double MIDDLE = 0.33;

    /** A small box is easier to hit with this much around it. */
    private static final double REACH = 3;

    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final Region marker;

    /** The marker's padding is its distance from the text. */
    MarkedView(Branch branch, ViewContext context, boolean isRightToLeft, Node sign) {
        super(branch, context, isRightToLeft);
        marker = new StackPane(sign);
        marker.getStyleClass().add("markup-marker");
        body().getChildren().add(marker);
        followDirection();
    }

    private Node sign() {
        return marker.getChildrenUnmodifiable().get(0);
    }

    @Override
    double arrangeContent(double x, double y, double width, Pass pass) {
        pseudoClassStateChanged(OPEN, branch.isOpen());
        double height = super.arrangeContent(x, y, width, pass);
        marker.autosize();
        double aboveBaseline = sign() instanceof Text text
                ? text.getBaselineOffset()
                : marker.getHeight() / 2 + MIDDLE * font().getSize();
        double start = branch.source() instanceof Block.Details
                        && !built.isEmpty()
                        && built.get(0).part().index() == 0
                ? built.get(0).getLayoutX()
                : x;
        marker.relocate(snapPositionX(start - marker.getWidth()), snapPositionY(baseline() - aboveBaseline));
        return height;
    }

    @Override
    public List<Bounds> boundsOf(Target target) {
        Bounds box = marker.localToParent(sign().getBoundsInParent());
        if (target.kind() == Target.Kind.DETAILS
                && !built.isEmpty()
                && built.get(0).part().index() == 0) {
            BlockView summary = built.get(0);
            double left = box.getMinX() - REACH;
            return List.of(new BoundingBox(
                    left, summary.getLayoutY(), summary.getLayoutX() + summary.getWidth() - left, summary.getHeight()));
        }
        return List.of(new BoundingBox(
                box.getMinX() - REACH, box.getMinY() - REACH, box.getWidth() + 2 * REACH, box.getHeight() + 2 * REACH));
    }
}
