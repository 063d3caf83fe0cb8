package org.markupfx.viewer.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.VirtualFlow;

/** What lies around a node that is as tall as its document: the scroll panes and lists that decide which part of it is seen. */
final class OuterScrolling {
    private final Node node;

    /** Where the top of what is seen should be once the node has its new height, in the node's coordinates. */
    private double heldTop;

    /** The most that the change of height can have moved the node. A greater move is the reader's or the host's. */
    private double mostDrift;

    OuterScrolling(Node node) {
        this.node = node;
    }

    /** In the node's coordinates. It may reach past the node, or miss it. */
    Band seen() {
        Scene scene = node.getScene();
        // A scene that is not on the screen is laid out for a snapshot or for print, which show all of a node.
        boolean isShowing =
                scene != null && scene.getWindow() != null && scene.getWindow().isShowing();
        Band seen = isShowing ? toLocal(new BoundingBox(0, 0, scene.getWidth(), scene.getHeight())) : Band.ALL;
        for (Node around = node.getParent(); around != null; around = around.getParent()) {
            Node clip = around.getClip();
            seen = clip == null ? seen : seen.within(toLocal(around.localToScene(clip.getBoundsInParent())));
        }
        return seen;
    }

    private Band toLocal(Bounds inScene) {
        // There are no such coordinates while something is scaled to nothing.
        Bounds local = node.sceneToLocal(inScene);
        return local == null ? new Band(0, 0) : Band.of(local);
    }

    /** The viewport of each scroll pane and list, the innermost first. */
    private List<Node> viewports() {
        List<Node> viewports = new ArrayList<>();
        for (Node each = node; each != null; each = each.getParent()) {
            if (each.getParent() instanceof ScrollPane || each.getParent() instanceof VirtualFlow) {
                viewports.add(each);
            }
        }
        return viewports;
    }

    /** Such a scroll pane shrinks its content as far as that lets it, before it scrolls. */
    boolean isFittedToHeight() {
        List<Node> viewports = viewports();
        return !viewports.isEmpty() && viewports.get(0).getParent() instanceof ScrollPane pane && pane.isFitToHeight();
    }

    /**
     * Notes that what is seen has moved within the node, and that the node's height has changed. A scroll pane would hold the node's
     * top still, and a list its bottom, so the result is measured after their layout.
     */
    void holdWith(double moved, double grown) {
        boolean isVisible =
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
        if (isVisible && (moved != 0 || grown != 0)) {
            heldTop = (isHolding() ? heldTop : seen().top()) + moved;
            mostDrift += Math.abs(moved) + Math.abs(grown);
        }
    }

    boolean isHolding() {
        return mostDrift > 0;
    }

    /** How far to scroll, for the reader to see the same as before. */
    double drift() {
        double drift = isHolding() ? heldTop - seen().top() : 0;
        return Math.abs(drift) <= mostDrift + 1 ? drift : 0;
    }

    void correctDrift() {
        double drift = drift();
        letGo();
        scrollBy(drift);
    }

    void letGo() {
        mostDrift = 0;
    }

    /** Whether the innermost scroll pane or list shows the end of all that it has. */
    boolean isAtEnd() {
        List<Node> viewports = viewports();
        Node viewport = viewports.isEmpty() ? null : viewports.get(0);
        Node last = viewport == null
                ? null
                : viewport.getParent() instanceof VirtualFlow<?> list
                        ? list.getVisibleCell(list.getCellCount() - 1)
                        : ((ScrollPane) viewport.getParent()).getContent();
        return viewport != null
                && last != null
                && last.localToScene(last.getLayoutBounds()).getMaxY()
                        <= viewport.localToScene(viewport.getLayoutBounds()).getMaxY() + EndFollower.AT_END;
    }

    void scrollBy(double pixels) {
        viewports().stream().limit(1).forEach(viewport -> scroll(viewport, pixels));
    }

    void reveal(Band band, boolean atTop) {
        for (Node viewport : viewports()) {
            Band seen = toLocal(viewport.localToScene(viewport.getLayoutBounds()));
            scroll(viewport, atTop && !seen.contains(band) ? band.top() - seen.top() : seen.distanceTo(band));
        }
    }

    private static void scroll(Node viewport, double pixels) {
        if (Math.abs(pixels) < 0.5) {
            return;
        }
        if (viewport.getParent() instanceof VirtualFlow<?> list && list.isVertical()) {
            list.scrollPixels(pixels);
        } else if (viewport.getParent() instanceof ScrollPane pane
                && !pane.vvalueProperty().isBound()) {
            double hidden = pane.getContent().getLayoutBounds().getHeight()
                    - pane.getViewportBounds().getHeight();
            if (hidden > 0) {
                double value = pane.getVvalue() + pixels / hidden * (pane.getVmax() - pane.getVmin());
                pane.setVvalue(Math.max(pane.getVmin(), Math.min(pane.getVmax(), value)));
            }
        }
    }
}
