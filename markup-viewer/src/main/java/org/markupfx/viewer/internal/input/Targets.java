package org.markupfx.viewer.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Destinations;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Part;
import org.markupfx.viewer.internal.document.Signal;
import org.markupfx.viewer.internal.document.Target;
import org.markupfx.viewer.internal.layout.Page;
import org.markupfx.viewer.internal.layout.Revealer;
import org.markupfx.viewer.internal.layout.Viewport;
import org.markupfx.viewer.internal.nodes.BlockView;
import org.markupfx.viewer.internal.nodes.CodeView;

/** Follows links, opens details and so on, and moves the focus ring among them. */
public final class Targets {
    public final Signal focusChanged = new Signal();

    private final Document document;
    private final Page page;
    private final Viewport viewport;
    private final Revealer revealer;
    private final Host host;

    /** Where the focused target was, as its part may since have been replaced. */
    private int focusedAt;

    public Targets(Document document, Page page, Viewport viewport, Host host) {
        this.document = document;
        this.page = page;
        this.viewport = viewport;
        revealer = new Revealer(document, page, viewport);
        this.host = host;
    }

    private boolean isEnabled(Target target) {
        return target.part().hiddenBy() == null && (target.kind() != Target.Kind.TASK || host.takesTicks());
    }

    private List<Target> all() {
        return Target.allIn(document.root()).stream().filter(this::isEnabled).toList();
    }

    @Nullable
    Target at(Point2D point) {
        viewport.refresh();
        Target target = page.targetAt(point);
        return target != null && isEnabled(target) ? target : null;
    }

    /** The one with the ring, or else the link that the caret is in. */
    @Nullable
    Target current() {
        int caret = document.caret();
        return page.focused() != null
                ? page.focused()
                : Target.of(document.root().leafAt(caret)).stream()
                        .filter(link -> link.position() <= caret
                                && caret <= link.position() + link.range().length())
                        .findFirst()
                        .orElse(null);
    }

    void activate(Target target) {
        Destinations.of(target, document.root()).ifPresent(position -> {
            focus(null);
            document.uncover(position);
            document.select(position, position);
            revealer.reveal(position, target.kind() == Target.Kind.LINK);
        });
        switch (target.kind()) {
            case LINK -> host.linkActivated(target.value());
            case TASK -> host.taskToggled((Branch) target.part());
            case DETAILS -> {
                Branch details = (Branch) target.part();
                document.setOpen(details, !details.isOpen());
                focusChanged.fire();
            }
            case COPY_CODE -> {
                Copying.text(((Block.Code) ((Branch) target.part()).source()).text());
                if (BlockView.of(target.part()) instanceof CodeView view) {
                    view.showCopied();
                }
            }
            default -> {}
        }
    }

    /** Moves the ring on from where it is, or else from the caret. Says whether there was one more. */
    boolean focusNext(boolean forward) {
        List<Target> all = all();
        int index = all.indexOf(page.focused());
        int before = (int)
                all.stream().filter(each -> each.position() < document.caret()).count();
        int next = index >= 0 ? index + (forward ? 1 : -1) : before - (forward ? 0 : 1);
        if (next < 0 || next >= all.size()) {
            focus(null);
            return false;
        }
        Target target = all.get(next);
        document.select(target.position(), target.position());
        focus(target);
        revealer.reveal(target.position(), false);
        return true;
    }

    public void focus(@Nullable Target target) {
        if (!Objects.equals(target, page.focused())) {
            page.setFocused(target);
            focusedAt = target == null ? 0 : target.position();
            viewport.repaint();
            focusChanged.fire();
        }
    }

    /** The ring stays on a task that the host has ticked, and on a link whose paragraph has grown. */
    public void documentChanged() {
        Target old = page.focused();
        if (old == null) {
            return;
        }
        List<Target> there = new ArrayList<>();
        for (Part part = document.root().leafAt(focusedAt); part != null; part = part.parent()) {
            there.addAll(Target.of(part));
        }
        focus(there.stream()
                .filter(each -> each.kind() == old.kind() && each.position() == focusedAt && isEnabled(each))
                .findFirst()
                .orElse(null));
    }
}
