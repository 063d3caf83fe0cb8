package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;

/** The caret is in view after a step that has used it. */
final class CaretCheck implements Check {
    /** Of a caret beside a tall picture, or of a selected one, this much is enough. */
    private static final double ENOUGH = 12;

    record Caret(Box box, Box window) {
        boolean isInView() {
            double down = Math.min(box.bottom(), window.bottom()) - Math.max(box.top(), window.top());
            double across = Math.min(box.right(), window.right()) - Math.max(box.left(), window.left());
            return down >= Math.min(box.height(), ENOUGH) - 1 && across >= Math.min(box.width(), ENOUGH) - 1;
        }
    }

    private boolean hasApplied;

    @Override
    public boolean hasApplied() {
        return hasApplied;
    }

    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) {
        if (caretWasUsed) {
            hasApplied = true;
            awaitInView(sitting.page, "The caret");
        }
    }

    static void awaitInView(Page page, String what) {
        await(() -> {
            Caret caret = page.ask(Caret.class, "caret");
            assertThat(caret.isInView())
                    .withFailMessage("%s is at %s, and the view is %s", what, caret.box(), caret.window())
                    .isTrue();
        });
    }
}
