package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;

import javafx.scene.Node;
import org.markupfx.control.support.Desktop;

/** Steps with the search bar. */
final class SearchSteps {
    private SearchSteps() {}

    static boolean isBarOpen(Sitting sitting) {
        return fx(() -> sitting.editor.lookup(".markup-search-bar") != null);
    }

    /** Leaves the bar open, with the focus in it. */
    static Step search(String text) {
        return Step.atCaret("search for \"" + text + "\"", sitting -> {
            Desktop.keys("ctrl+f");
            Node query = Popups.find(".markup-search-bar .query");
            await(() ->
                    assertThat(query.isFocused()).as("the query has the focus").isTrue());
            Desktop.type(text);
        });
    }

    static Step replaceAll(String replacement) {
        return Step.anywhere("replace all by \"" + replacement + "\"", sitting -> {
            Desktop.keys("ctrl+h");
            Desktop.click(Popups.find(".markup-search-bar .replacement"));
            Desktop.keys("ctrl+a");
            Desktop.type(replacement);
            Desktop.click(Popups.find(".search-replace-all"));
        });
    }

    static Step closeSearch() {
        return Step.anywhere("close the search bar", sitting -> {
            Desktop.keys("Escape");
            await(() -> assertThat(isBarOpen(sitting)).as("the bar is open").isFalse());
        });
    }
}
