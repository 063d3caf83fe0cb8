package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.FindDirection;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RegionButton;

class RegionsTest extends EditorFixture {
    private static final List<DocumentRegion> FORM = List.of(
            DocumentRegion.locked("title").withStyleClass("heading"),
            DocumentRegion.editable("first").withPromptText("Write \"here\""),
            DocumentRegion.editable("second"),
            DocumentRegion.locked("signature"));

    @BeforeEach
    void layOut() {
        allow(RandomDocuments.OPEN);
        layOut("<h1>a title</h1>", "<p>a</p>", "<p>b a</p>", "<p>a name</p>");
    }

    private void layOut(String... parts) {
        onFx(() -> {
            editor.setHtml("");
            IntStream.range(0, parts.length).forEach(i -> editor.addRegion(FORM.get(i), parts[i]));
            heard.events.clear();
        });
    }

    private List<String> parts() {
        return fx(() -> editor.getRegions().stream()
                .map(region -> editor.getRegionHtml(region.getId()))
                .toList());
    }

    private void expectFields(String first, String second) {
        assertThat(parts()).containsExactly("<h1>a title</h1>", first, second, "<p>a name</p>");
        assertThat(number("MU.view.state.doc.childCount")).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x;                                            <p>xa</p>;        <p>b a</p>
            BackSpace End Delete ctrl+Delete;             <p>a</p>;         <p>b a</p>
            Delete Delete BackSpace Down BackSpace;       <p></p>;          <p>b a</p>
            ctrl+a x;                                     <p>x</p>;         <p></p>
            ctrl+a Delete;                                <p></p>;          <p></p>
            ctrl+a ctrl+x ctrl+z;                         <p>a</p>;         <p>b a</p>
            ctrl+a ctrl+b;                                <p><strong>a</strong></p>; <p><strong>b a</strong></p>
            ctrl+a ctrl+shift+8;                          <ul><li><p>a</p></li></ul>; <ul><li><p>b a</p></li></ul>
            ctrl+a ctrl+2;                                <h2>a</h2>;       <h2>b a</h2>
            End shift+Right shift+Right x;                <p>ax</p>;        <p> a</p>
            ctrl+Home shift+Down shift+Right x;           <p>x</p>;         <p>b a</p>
            Up x Return Delete ctrl+b ctrl+2 Up Up x;     <p>a</p>;         <p>b a</p>
            ctrl+End x BackSpace Down Right x;            <p>a</p>;         <p>b a</p>
            Up shift+End shift+Right shift+Right ctrl+c End ctrl+v; <p>a</p><h1>a title</h1><p>a</p>; <p>b a</p>
            """)
    void keysChangeOnlyWhatIsEditable(String keys, String first, String second) {
        Desktop.keys(keys);
        expectFields(first, second);
    }

    @Test
    void noRandomKeyChangesALockedRegionOrTheRegionsThemselves() {
        Desktop.assumeX();
        List<String> keys = List.of(
                ("x Return BackSpace Delete ctrl+BackSpace ctrl+Delete ctrl+x ctrl+c ctrl+v ctrl+z ctrl+y ctrl+a ctrl+b ctrl+1"
                                + " ctrl+shift+c ctrl+shift+7 ctrl+bracketright ctrl+bracketleft Up Down shift+Up shift+Down shift+Left shift+Next")
                        .split(" "));
        RandomDocuments.seeds(12).forEach(seed -> {
            Random random = new Random(seed * 31);
            RandomDocuments documents = new RandomDocuments(seed, true);
            layOut(documents.next(), documents.next(), documents.next(), documents.next());
            List<String> start = parts();
            for (int burst = 0; burst < 6; burst++) {
                int size = (int) number("MU.view.state.doc.content.size");
                onFx(() -> editor.select(random.nextInt(size), random.nextInt(size)));
                Desktop.keys(random.ints(6, 0, keys.size()).mapToObj(keys::get).collect(joining(" ")));
                assertThat(fx(editor::getRegions)).as("seed %d", seed).isEqualTo(FORM);
                assertThat(parts()).as("seed %d", seed).startsWith(start.get(0)).endsWith(start.get(3));
                assertThat(number("MU.view.state.doc.childCount"))
                        .as("seed %d", seed)
                        .isEqualTo(4);
            }
            onFx(() -> IntStream.range(0, 50).forEach(unused -> editor.undo()));
            assertThat(parts()).as("seed %d undone", seed).isEqualTo(start);
        });
    }

    @Test
    void replacingPastingDroppingAndScriptsSpareTheLockedOnes() {
        onFx(() -> {
            editor.search("a", FindDirection.FORWARD);
            editor.replaceAllMatches("zz");
            editor.cancelSearch();
            editor.focusRegion("signature");
            editor.pasteHtml("<p>x</p>");
            editor.focusRegion("first");
            editor.pasteHtml("<div data-markupfx=region id=new data-locked=true>y</div>");
        });
        js(
                "MU.view.dispatch(MU.view.state.tr.delete(0, 15)); MU.view.dispatch(MU.view.state.tr.setNodeAttribute(1, 'level', 2))");
        onFx(() -> editor.select(19, 23));
        Desktop.dragAndDrop(point(21), point(4), editor);
        Desktop.keys("Shift_L");
        expectFields("<p>yzz</p>", "<p>b zz</p>");
    }

    @Test
    void aLinkOverEverythingSparesTheLockedOnes() {
        onFx(() -> {
            editor.selectAll();
            editor.insertLink("#c");
        });
        expectFields("<p><a href=\"#c\">a</a></p>", "<p><a href=\"#c\">b a</a></p>");
    }

    @Test
    void theHostChangesThemOutsideTheWritersHistory() {
        Desktop.keys("x");
        onFx(() -> {
            editor.setEditable(false);
            editor.setRegionHtml("signature", "<b>new</b>");
            editor.removeRegion("second");
            editor.addRegion(0, DocumentRegion.editable("top"), "");
            editor.updateRegion(FORM.get(0).withLocked(false));
            editor.setEditable(true);
        });
        Desktop.keys("ctrl+z ctrl+z ctrl+z");
        assertThat(parts()).containsExactly("<p></p>", "<h1>a title</h1>", "<p>a</p>", "<p><strong>new</strong></p>");
        assertThat(fx(editor::getRegions).get(1).isLocked()).isFalse();
        assertThat(heard.all("region")).containsExactly("first", "first");
        assertThatThrownBy(() -> onFx(() -> editor.setRegionHtml("second", "a")))
                .hasMessageContaining("no region second");
        assertThatThrownBy(() -> onFx(() -> editor.addRegion(FORM.get(0), "a"))).hasMessageContaining("already has");
    }

    @Test
    void theHostLearnsWhereThingsAre() {
        onFx(() -> {
            editor.focusRegion("second");
            assertThat(editor.getSelectionState().getRegionId()).contains("second");
            editor.insertImage("a.png", null);
            editor.undo();
            editor.focusRegion("title");
            assertThat(editor.getSelectionState().isLocked()).isTrue();
        });
        assertThat(heard.all("regionImage")).containsExactly("added second a.png", "deleted second a.png");
        await(() -> assertThat(editor.lookup(".action-bold").isDisabled()).isTrue());
    }

    @Test
    void theyAreSavedAndTheirButtonsAreNot() {
        onFx(() -> editor.setRegionHtml("first", ""));
        String saved = fx(editor::getHtml);
        onFx(() -> editor.getRegionButtons()
                .put("first", List.of(new RegionButton("a", "<b>A</b>"), new RegionButton("b", "B"))));
        onFx(() -> editor.setMarkdown(editor.getMarkdown()));
        expect(saved);
        assertThat(fx(editor::getRegions)).isEqualTo(FORM);
        assertThat(
                        js(
                                "document.querySelector('.markup-prompt').dataset.prompt + document.querySelector('.markup-region-button').textContent"))
                .isEqualTo("Write \"here\"<b>A</b>");

        Point2D at = point(".markup-region-button", 0.5, 0.5);
        Desktop.click(at);
        assertThat(heard.lastBounds.contains(at)).isTrue();
        Desktop.keys("Tab Tab Return shift+Tab space Escape x Tab Tab Tab y Tab");
        assertThat(heard.all("button")).containsExactly("first a", "first b", "first a");
        assertThat(fx(other::isFocused)).isTrue();
        expectFields("<p>x</p>", "<p>b ay</p>");
        onFx(() -> editor.getRegionButtons().clear());
        assertThat(count(".markup-region-button")).isZero();
    }

    @Test
    void shiftTabLeavesTheEditorFromTheFirstField() {
        Desktop.keys("Tab shift+Tab x shift+Tab");
        expectFields("<p>ax</p>", "<p>b a</p>");
        assertThat(fx(page(editor)::isFocused)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "Return", "Delete", "BackSpace", "shift+End Delete", "shift+End x"})
    void aKeyInALockedRegionSaysThatItIsLocked(String keys) {
        Desktop.keys("x BackSpace ctrl+Home Right");
        assertThat(count(".markup-locked-notice")).isZero();
        Desktop.keys(keys);
        assertThat(texts(".markup-locked-notice")).containsExactly("This part is locked");
        Desktop.keys("Tab");
        assertThat(count(".markup-locked-notice")).isZero();
        expectFields("<p>a</p>", "<p>b a</p>");
    }

    @Test
    void textBesideASignatureAlwaysLeavesALineToWriteIn() {
        load("<p>|a</p><p>b</p>");
        onFx(() -> editor.addRegion(FORM.get(3), "name"));
        Desktop.keys("ctrl+a Delete Delete BackSpace");
        assertThat(fx(editor::isEmpty)).isTrue();
        Desktop.keys("x");
        assertThat(fx(editor::getText)).isEqualTo("x\nname");
    }
}
