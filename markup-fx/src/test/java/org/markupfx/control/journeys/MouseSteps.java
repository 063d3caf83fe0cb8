package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;

import javafx.geometry.Point2D;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.Patience;
import org.markupfx.core.Selection;

/** Steps with the mouse. Each first turns the wheel until its target is in view. */
final class MouseSteps {
    private MouseSteps() {}

    /** On the screen. A negative side is that of the text before the position. */
    static Point2D reach(Page page, int position, int side) {
        return Wheel.bringIntoView(
                page, () -> page.ask(Box.class, "boxAt", position, side).center());
    }

    private static Point2D reach(Page page, String selector, double across, double down) {
        return Wheel.bringIntoView(page, () -> page.boxOf(selector).at(across, down));
    }

    static Step wheel(int notches) {
        return Step.anywhere("turn the wheel by " + notches, sitting -> Wheel.turn(sitting.page, notches));
    }

    static Step clickAfter(String text) {
        return Step.atCaret("click after \"" + text + "\"", sitting -> {
            int end = sitting.page.find(text)[1];
            Desktop.click(reach(sitting.page, end, -1));
            awaitSelection(sitting, end, end);
        });
    }

    static Step doubleClick(String word) {
        return Step.atCaret("double-click \"" + word + "\"", sitting -> {
            int[] range = sitting.page.find(word);
            Desktop.doubleClick(
                    reach(sitting.page, (range[0] + range[1]) / 2, 1),
                    () -> fx(sitting.editor::getSelectedText).equals(word));
        });
    }

    static Step dragOver(String text) {
        return Step.atCaret("drag over \"" + text + "\"", sitting -> {
            int[] range = sitting.page.find(text);
            Point2D from = reach(sitting.page, range[0], 1);
            Desktop.drag(
                    from,
                    sitting.page.onScreen(
                            sitting.page.ask(Box.class, "boxAt", range[1], -1).center()));
            awaitSelection(sitting, range[0], range[1]);
        });
    }

    private static void awaitSelection(Sitting sitting, int anchor, int head) {
        await(() -> assertThat(sitting.editor.getSelection()).isEqualTo(new Selection(anchor, head)));
    }

    /** The first element of the page that a CSS selector finds. */
    static Step click(String selector) {
        return Step.anywhere("click " + selector, sitting -> Desktop.click(reach(sitting.page, selector, 0.5, 0.5)));
    }

    /** Whatever is there, as fractions of the view. */
    static Step clickAt(double across, double down) {
        return Step.anywhere("click at %.2f, %.2f of the view".formatted(across, down), sitting -> {
            Page.View view = sitting.page.view();
            Point2D point = sitting.page.onScreen(new Point2D(view.width() * across, view.height() * down));
            if (!Popups.cover(point)) {
                Desktop.click(point);
            }
        });
    }

    static Step tick(String task) {
        return Step.anywhere("tick \"" + task + "\"", sitting -> {
            Point2D start = reach(sitting.page, sitting.page.find(task)[0], 1);
            Desktop.click(start.subtract(15 * sitting.page.zoom(), 0));
        });
    }

    /** Of the selected picture. */
    static Step dragCorner(int width) {
        return Step.anywhere("drag the picture's corner to a width of " + width, sitting -> {
            Point2D corner = reach(sitting.page, ".markup-image-handle.bottom-right", 0.5, 0.5);
            double pixels = width
                    - sitting.page
                            .boxOf(".markup-image.ProseMirror-selectednode img")
                            .width();
            Desktop.drag(corner, corner.add(pixels * sitting.page.zoom(), 0));
        });
    }

    static Step dragFirstBorder(int distance) {
        return Step.anywhere("drag the table's first border by " + distance, sitting -> {
            Point2D border = reach(sitting.page, "td", 1, 0.5).add(-2, 0);
            double width = sitting.page.boxOf("td").width();
            Desktop.drag(border, border.add(distance * sitting.page.zoom(), 0));
            Patience.until(
                    "the border to move",
                    () -> Math.abs(sitting.page.boxOf("td").width() - width - distance) < 2);
        });
    }

    /** By its handle. The two must fit in the view together. */
    static Step dragBlock(String text, String above) {
        return Step.atCaret("drag \"%s\" above \"%s\"".formatted(text, above), sitting -> {
            Page page = sitting.page;
            reach(page, page.find(above)[0], 1);
            Desktop.move(reach(page, page.find(text)[0], 1).add(10, 0));
            Point2D handle = page.onScreen(page.boxOf(".markup-block-handle").center());
            Desktop.drag(
                    handle,
                    page.onScreen(
                            page.ask(Box.class, "boxAt", page.find(above)[0], 1).at(0, 0.1)));
        });
    }
}
