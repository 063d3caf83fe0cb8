package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import org.markupfx.control.support.Desktop;

/** Steps with spelling, suggestions and formulas. */
final class AidSteps {
    private AidSteps() {}

    /** Takes the first correction in the context menu of an underlined word. */
    static Step correct(String word) {
        return Step.atCaret("correct \"" + word + "\"", sitting -> {
            Point2D inWord = MouseSteps.reach(sitting.page, sitting.page.find(word)[0] + 2, 1);
            sitting.page.boxOf(".markup-misspelled");
            Desktop.click(inWord, 3);
            Desktop.click(Popups.find(".spelling-correction"));
            Popups.awaitClosed();
        });
    }

    /** Takes the text of each formula that is drawn. */
    static Step seeFormulas(String... drawn) {
        return Step.atCaret("see the formulas " + String.join(" and ", drawn), sitting -> {
            sitting.page.awaitLayout();
            assertThat(sitting.page.ask(String[].class, "formulas")).containsExactly(drawn);
        });
    }

    /** Types a trigger and its query, such as {@code /quote}, and takes the first suggestion. */
    static Step suggest(String typed) {
        return Step.atCaret("take the suggestion for " + typed, sitting -> {
            Desktop.type(typed);
            Popups.find(".suggestions .list-view");
            sitting.page.awaitLayout();
            Desktop.keys("Return");
            Popups.awaitClosed();
        });
    }
}
