package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;

/** A document that is taller than the view scrolls by the wheel, and has a scroll bar. Nothing else may scroll first. */
final class WheelCheck implements Check {
    private boolean hasApplied;

    @Override
    public boolean hasApplied() {
        return hasApplied;
    }

    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) {
        Page page = sitting.page;
        Page.View view = page.view();
        if (view.scrolls()) {
            int direction = view.room(1) >= view.room(-1) ? 1 : -1;
            hasApplied = true;
            Wheel.turn(page, direction);
            Wheel.turn(page, -direction);
            await(() -> assertThat(page.view().scrollBar())
                    .withFailMessage("There is no scroll bar")
                    .isPositive());
        }
    }
}
