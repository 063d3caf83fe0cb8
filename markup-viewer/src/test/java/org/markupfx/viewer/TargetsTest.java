package org.markupfx.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.FindDirection;
import org.markupfx.core.SearchOption;
import org.markupfx.core.SearchStatus;

class TargetsTest extends ViewerFixture {
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void listen() {
        onFx(() -> {
            viewer.setOnLinkActivated(event -> heard.add(event.getHref()));
            viewer.setOnTaskToggled(event -> {
                heard.add(event.getIndex() + " " + event.isChecked());
                viewer.setMarkdown(event.getDocument());
            });
        });
    }

    @Test
    void aClickFollowsALinkAndADragSelectsIt() {
        showMarkdown("See [the **page**](a.md) now");
        Desktop.click(middleOf("page"));
        Desktop.click(middleOf("now"));
        Desktop.click(endOf("now").add(100, 0));
        Desktop.drag(startOf("the"), endOf("page"));
        assertThat(heard).containsExactly("a.md");
        assertThat(selected()).isEqualTo("the page");
    }

    @Test
    void aTickGivesTheChangedDocumentWithItsFormatting() {
        showMarkdown("Do __this__:\n\n*   [ ] one\n    * [X] inner\n*   [ ] two\n");
        Desktop.click(all("markup-tick").get(0));
        Desktop.click(all("markup-tick").get(2));
        assertThat(heard).containsExactly("1 false", "2 true");
        assertThat(fx(viewer::getMarkdown)).isEqualTo("Do __this__:\n\n*   [ ] one\n    * [ ] inner\n*   [x] two\n");

        change(() -> {
            viewer.setHtml("<ul><li data-checked=false>a</ul>");
            viewer.setOnTaskToggled(event -> heard.add(event.getDocument()));
        });
        Desktop.click(all("markup-tick").get(0));
        assertThat(heard).last().isEqualTo("<ul><li data-checked=\"true\"><p>a</p></li></ul>");
        assertThat(all("markup-checked")).as("the host has not shown it").isEmpty();
    }

    @Test
    void tabReachesEachTargetAndThenLeaves() {
        Button next = fx(() -> new Button("Next"));
        onFx(
                () -> viewer.setMarkdown(
                        "[a](one)\n\n- [ ] task\n\n<details><summary>More</summary>\n\n[b](two)\n\n</details>\n\n```\ncode\n```\n"));
        show(() -> new VBox(viewer, next));
        assertThat(drawn(viewer)).doesNotContain("b");
        Desktop.keys("Tab Return Tab space space Tab Return Tab Return Tab space");
        assertThat(heard).containsExactly("one", "0 true", "0 false", "two");
        assertThat(clipboardText()).isEqualTo("code");
        Desktop.keys("shift+Tab Return Tab Tab");
        assertThat(heard).endsWith("two", "two");
        assertThat(fx(next::isFocused)).isTrue();
    }

    @Test
    void tabGoesOnFromWhatWasClicked() {
        showMarkdown("[a](one)\n\n- [ ] first\n- [ ] second");
        Desktop.click(all("markup-tick").get(0));
        Desktop.keys("Tab space");
        assertThat(heard).containsExactly("0 true", "1 true");
    }

    @Test
    void detailsOpenAndCloseAndTheCaretPassesOverWhatTheyHide() {
        showMarkdown("<details><summary>More</summary>\n\nsecret\n\n</details>\n\nafter");
        Desktop.keys("End Right shift+End");
        assertThat(selected()).isEqualTo("after");
        Desktop.click(middleOf("More"));
        await(() -> assertThat(drawn(viewer)).contains("secret"));
        Desktop.click(all("markup-arrow").get(0));
        await(() -> assertThat(drawn(viewer)).doesNotContain("secret"));
    }

    @Test
    void theButtonCopiesAllOfItsCodeAndKeepsTheSelection() {
        String code = "\tline\n".repeat(500) + "end";
        showMarkdown("Text\n\n```\n" + code + "\n```");
        Desktop.keys("shift+End");
        Desktop.click(all("markup-copy-button").get(0));
        assertThat(clipboardText()).isEqualTo(code);
        assertThat(selected()).isEqualTo("Text");
    }

    @Test
    void linksLeadToHeadingsAndNotesThatAreNotBuilt() {
        showMarkdown("[go](#gr%C3%B6%C3%9Fe-1) claim[^n]\n\n# Größe\n\n" + paragraphs(200) + "## Größe!\n\n"
                + "Filler\n\n".repeat(200) + "[^n]: Source");
        Desktop.click(middleOf("[n]"));
        assertThat(isInView("Source")).isTrue();
        Desktop.click(all("markup-marker").get(0));
        Desktop.click(middleOf("go"));
        assertThat(boundsOf("Größe!").getMinY() - fx(() -> onScreen(viewer).getMinY()))
                .isBetween(0.0, 30.0);
        assertThat(heard).containsExactly("#gr%C3%B6%C3%9Fe-1");
    }

    @Test
    void matchesAreMarkedCountedAndScrolledTo() {
        showMarkdown("It’s a ca**fé**, cafes ![café](none.png)\n\n" + paragraphs(300)
                + "<details><summary>More</summary>\n\nCAFE\u0301\n\n</details>");
        onFx(() -> viewer.markMatches("café"));
        assertThat(fx(viewer::getSearchStatus)).isEqualTo(new SearchStatus(0, 2, false));
        assertThat(all("markup-match")).hasSize(1);
        change(() -> viewer.selectMatch(FindDirection.BACKWARD));
        assertThat(fx(viewer::getSearchStatus).index()).isEqualTo(2);
        assertThat(isInView("CAFE")).isTrue();
        assertThat(all("markup-current-match")).hasSize(1);
        change(() -> viewer.selectMatch(FindDirection.FORWARD));
        assertThat(isInView("It’s")).isTrue();
        assertThat(List.of(
                        count("it's"),
                        count("cafe", SearchOption.WHOLE_WORD),
                        count("café", SearchOption.MATCH_CASE),
                        count("a.c"),
                        count("")))
                .containsExactly(1, 0, 1, 0, 0);
        assertThat(all("markup-match")).isEmpty();
    }

    @Test
    void aMatchThatIsSelectedBeforeTheViewerIsShownIsScrolledTo() {
        onFx(() -> {
            viewer.setMarkdown(paragraphs(300));
            viewer.markMatches("p250x");
            viewer.selectMatch(FindDirection.FORWARD);
        });
        show(() -> new StackPane(viewer));
        assertThat(isInView("p250x")).isTrue();
    }

    @Test
    void theHostCanScrollToAHeadingAndToTheTop() {
        showMarkdown(paragraphs(200) + "# Size limits\n\n" + "Filler\n\n".repeat(100));
        change(() -> assertThat(viewer.scrollToAnchor("size-limits")).isTrue());
        assertThat(boundsOf("Size limits").getMinY() - fx(() -> onScreen(viewer).getMinY()))
                .isBetween(0.0, 30.0);
        change(() -> assertThat(viewer.scrollToAnchor("none")).isFalse());
        assertThat(isInView("Size limits")).isTrue();
        change(() -> viewer.scrollToAnchor(""));
        assertThat(isInView("p0x")).isTrue();
    }

    private int count(String text, SearchOption... options) {
        onFx(() -> viewer.markMatches(text, options));
        return fx(viewer::getSearchStatus).count();
    }
}
