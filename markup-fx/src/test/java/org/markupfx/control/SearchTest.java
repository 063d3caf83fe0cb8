package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.ToolbarContents;

@NewEditor
class SearchTest extends EditorFixture {
    private void expectStatus(int index, int count, boolean active) {
        await(() -> assertThat(editor.getSearchStatus()).isEqualTo(new SearchStatus(index, count, active)));
    }

    @Test
    void anActiveSearchTakesEnterUntilTheWriterTypesOrClicks() {
        load("<p>|cat Cat cat</p>");
        onFx(() -> editor.search("cat", FindDirection.FORWARD, true));
        assertThat(count(".markup-match")).isEqualTo(3);
        Desktop.keys("Return Return Return shift+Return");
        expectStatus(3, 3, true);
        Desktop.keys("x Return");
        expect("<p>cat Cat x</p><p>|</p>");
        expectStatus(0, 2, false);

        onFx(() -> editor.search("cat", FindDirection.BACKWARD, true));
        Desktop.click(point("body", 0.5, 0.5));
        expectStatus(0, 2, false);
        assertThat(heard.all("search")).containsExactly("activated", "deactivated", "activated", "deactivated");
    }

    @Test
    void deactivatingKeepsTheSearchAndCancellingClearsIt() {
        load("<p>|a a</p>");
        onFx(() -> editor.setEditable(false));
        onFx(() -> editor.search("a", FindDirection.FORWARD, true));
        Desktop.keys("Return");
        onFx(editor::deactivateSearch);
        expectStatus(2, 2, false);
        onFx(editor::cancelSearch);
        expectStatus(0, 0, false);
        assertThat(count(".markup-match")).isZero();
        expect("<p>a a</p>");
    }

    @Test
    void aMatchIsScrolledIntoViewWhileTheFocusIsElsewhere() {
        load("<p>x</p>".repeat(200) + "<p>needle</p>");
        onFx(other::requestFocus);
        onFx(() -> editor.search("needle", FindDirection.FORWARD));
        assertThat(number("document.querySelector('.markup-match-current').getBoundingClientRect().bottom"))
                .isBetween(0.0, number("innerHeight"));
        assertThat(fx(other::isFocused)).isTrue();
    }

    @Test
    void theSearchBarFindsAndReplaces() {
        load("<p>|cat Cat cats cat</p>");
        Desktop.keys("ctrl+f c a t");
        expectStatus(1, 4, false);
        Desktop.keys("Return");
        assertThat(fx(() -> EditorFixture.<Label>find(".status").getText())).isEqualTo("2 of 4");
        Desktop.click(find(".search-match-case"));
        Desktop.click(find(".search-whole-word"));
        expectStatus(2, 2, false);
        Desktop.click(
                lookup(".search-replace").match(ToggleButton.class::isInstance).<Node>query());
        Desktop.click(find(".replacement"));
        Desktop.keys("d o g Return");
        expect("<p>|cat| Cat cats dog</p>");
        Desktop.click(find(".search-replace-all"));
        expect("<p>dog Cat cats dog</p>");
        Desktop.keys("Escape ctrl+z");
        expect("<p>|cat| Cat cats dog</p>");
        assertThat(lookup(".markup-search-bar").queryAll()).isEmpty();
    }

    @Test
    void anOpenSearchBarWorksOnANewDocument() {
        load("<p>|cat| dog</p>");
        Desktop.keys("ctrl+h x");
        expectStatus(1, 1, false);
        onFx(() -> editor.setHtml("<p>a cat, a cat</p>"));
        expectStatus(0, 0, false);
        assertThat(fx(() -> EditorFixture.<Label>find(".status").getText())).isEmpty();
        Desktop.keys("Return");
        expect("<p>a |cat|, a cat</p>");
        onFx(() -> editor.setHtml("<p>cat bird cat</p>"));
        Desktop.click(find(".search-replace-all"));
        expect("<p>x bird x</p>");
    }

    @Test
    void theSearchBarStartsWithTheSelectedText() {
        load("<p>dog |dog| dog</p>");
        Desktop.keys("ctrl+f");
        expectStatus(2, 3, false);
    }

    @Test
    void replaceOpensByItsKey() {
        load("<p>|cat| and cat</p>");
        Desktop.keys("ctrl+h");
        Desktop.type("dog");
        Desktop.keys("Return");
        expect("<p>dog and |cat|</p>");
    }

    @Test
    void replaceStartsInTheSearchFieldAfterAnEarlierSearch() {
        load("<p>|the cat</p>");
        Desktop.keys("ctrl+f t h e Escape Home ctrl+h");
        Desktop.type("cat\tfox");
        Desktop.keys("Return");
        expect("<p>the fox</p>");
    }

    @Test
    void selectAllOnAButtonOfTheBarLeavesTheDocumentAlone() {
        onFx(() -> root.setTop(new MenuBar(new MarkupMenu(editor).getMenus().toArray(Menu[]::new))));
        load("<p>|cat| and dog</p>");
        Desktop.keys("ctrl+h Tab ctrl+a x Escape y");
        expect("<p>y| and dog</p>");
    }

    @Test
    void theReplaceKeyInTheBarKeepsTheQuery() {
        load("<p>|a cat</p>");
        Desktop.keys("ctrl+f");
        Desktop.type("cat");
        Desktop.keys("ctrl+h");
        Desktop.type("dog");
        Desktop.keys("Return");
        expect("<p>a dog</p>");
    }

    @Test
    void tabGoesFromOneFieldToTheOtherAndStillReachesEveryButton() {
        load("<p>|a cat, a Cat, a cat</p>");
        Desktop.keys("ctrl+h");
        Desktop.type("x\tdog");
        Desktop.keys("shift+Tab ctrl+a c a t Tab Tab Tab Tab space Tab Tab Tab Tab Tab space");
        expect("<p>a dog, a Cat, a dog</p>");
    }

    @Test
    void findAgainWorksInTheBarAndAfterIt() {
        load("<p>|cat cat cat</p>");
        Desktop.keys("F3");
        Desktop.type("cat");
        Desktop.keys("F3");
        expect("<p>cat |cat| cat</p>");
        Desktop.keys("Escape ctrl+g");
        expect("<p>cat cat |cat|</p>");
        assertThat(count(".markup-match")).isZero();
        Desktop.keys("shift+F3 ctrl+shift+g");
        expect("<p>|cat| cat cat</p>");
    }

    @Test
    void withoutFindItsOtherKeysAreTheHosts() {
        onFx(() -> editor.setToolbarContents(
                ToolbarContents.builder().without(MarkupAction.FIND).build()));
        load("<p>a|</p>");
        Desktop.keys("F3 ctrl+h ctrl+g");
        assertThat(lookup(".markup-search-bar").queryAll()).isEmpty();
        expect("<p>a|</p>");
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 2000})
    void aMatchIsShownWithTextAroundIt(int lines) {
        load("<p>line</p>".repeat(lines) + "<p>cat</p>" + "<p>line</p>".repeat(lines));
        onFx(() -> editor.search("cat", FindDirection.FORWARD));
        await(() -> assertThat(number("MU.view.coordsAtPos(MU.view.state.selection.from).top / innerHeight"))
                .isBetween(0.2, 0.8));
    }
}
