package org.markupfx.control;

import static javafx.scene.AccessibleAttribute.BOUNDS_FOR_RANGE;
import static javafx.scene.AccessibleAttribute.CARET_OFFSET;
import static javafx.scene.AccessibleAttribute.EDITABLE;
import static javafx.scene.AccessibleAttribute.FOCUSED;
import static javafx.scene.AccessibleAttribute.FONT;
import static javafx.scene.AccessibleAttribute.HELP;
import static javafx.scene.AccessibleAttribute.LINE_END;
import static javafx.scene.AccessibleAttribute.LINE_FOR_OFFSET;
import static javafx.scene.AccessibleAttribute.LINE_START;
import static javafx.scene.AccessibleAttribute.OFFSET_AT_POINT;
import static javafx.scene.AccessibleAttribute.ROLE;
import static javafx.scene.AccessibleAttribute.SELECTION_END;
import static javafx.scene.AccessibleAttribute.SELECTION_START;
import static javafx.scene.AccessibleAttribute.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.NewEditor;
import org.markupfx.control.support.ReaderBridge;
import org.markupfx.core.Markdown;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RegionButton;

/** What the node with the focus answers a screen reader, beside what a TextArea with the same text does. */
@NewEditor
class ScreenReaderTest extends EditorFixture {
    private static final String HTML =
            "<p>one two three four five six seven eight nine ten</p><p></p><p>last <u>but</u> one<br>line</p>";
    private static final String PLAIN = "one two three four five six seven eight nine ten\n\nlast but one\nline";

    private Object ask(AccessibleAttribute attribute, Object... parameters) {
        return fx(() -> ReaderBridge.focused(stage.getScene()).queryAccessibleAttribute(attribute, parameters));
    }

    private void tell(AccessibleAction action, Object... parameters) {
        onFx(() -> ReaderBridge.focused(stage.getScene()).executeAccessibleAction(action, parameters));
    }

    private void readerMode(String marked) {
        onFx(() -> editor.setScreenReaderMode(true));
        allow(RandomDocuments.ALL);
        load(marked);
    }

    /** Both wrap after twenty characters and a half of the same font. */
    private TextArea twin() {
        readerMode(HTML);
        TextArea area = fx(() -> {
            editor.getUserStylesheets().add(PageSource.ofText("p { font: 20px 'DejaVu Sans Mono'; width: 247px }"));
            TextArea made = new TextArea(PLAIN);
            made.setFont(Font.font("DejaVu Sans Mono", 20));
            made.setWrapText(true);
            made.setPrefWidth(247 + 28);
            root.setRight(made);
            return made;
        });
        Fx.awaitLayout(stage.getScene());
        return area;
    }

    private void assertSame(TextArea area, AccessibleAttribute attribute, Object... parameters) {
        assertThat(ask(attribute, parameters))
                .as("%s %s", attribute, List.of(parameters))
                .isEqualTo(fx(() -> area.queryAccessibleAttribute(attribute, parameters)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFocusIsOnATextAreaWithTheHostsWords(boolean mode) {
        Label label = new Label("_Notes");
        onFx(() -> {
            editor.setScreenReaderMode(mode);
            editor.setAccessibleText(null);
            editor.setAccessibleHelp("What was agreed");
            editor.setPromptText("Write here");
            label.setLabelFor(editor);
            label.setMnemonicParsing(true);
            root.setTop(label);
        });
        Fx.awaitLayout(stage.getScene());
        load("");
        assertThat(ask(ROLE)).isEqualTo(AccessibleRole.TEXT_AREA);
        assertThat(ask(HELP)).isEqualTo("What was agreed");
        assertThat(ask(TEXT)).isEqualTo("Write here");
        assertThat(fx(() -> ReaderBridge.name(stage.getScene().getFocusOwner())))
                .isEqualTo("Notes");
        onFx(() -> editor.setAccessibleText("Minutes"));
        assertThat(fx(() -> ReaderBridge.name(stage.getScene().getFocusOwner())))
                .isEqualTo("Minutes");
        load("<p>a|</p><p>किताब 😀</p>");
        Desktop.keys("b Return c");
        assertThat(ask(TEXT)).isEqualTo("ab\nc\nकिताब 😀");
        assertThat(ask(FOCUSED)).isEqualTo(true);
    }

    @Test
    void theModeIsOffUnlessTheUserAsks() {
        assertThat(fx(editor::isScreenReaderMode)).isFalse();
        assertThat(fx(() -> stage.getScene().getFocusOwner())).isSameAs(page(editor));
        System.setProperty("markupfx.screenReaderMode", "true");
        try {
            open(MarkupEditorView::new);
        } finally {
            System.clearProperty("markupfx.screenReaderMode");
        }
        Desktop.keys("a");
        assertThat(ask(CARET_OFFSET)).isEqualTo(1);
    }

    @Test
    void textAndLinesAreThoseOfATextArea() {
        TextArea area = twin();
        List.of(ROLE, TEXT, EDITABLE, FONT).forEach(attribute -> assertSame(area, attribute));
        for (int offset = -1; offset <= PLAIN.length() + 1; offset++) {
            assertSame(area, LINE_FOR_OFFSET, offset);
        }
        for (int line = -1; line <= 6; line++) {
            assertSame(area, LINE_START, line);
            assertSame(area, LINE_END, line);
        }
        assertThat(ask(LINE_FOR_OFFSET, PLAIN.length())).isEqualTo(5);
        assertThat(ask(LINE_START, new Object[] {null})).isNull();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "4, 6", "6, 4", "10, 30", "48, 49", "49, 49", "45, 60", "60, 1000", "-3, 2"})
    void aSelectionIsThatOfATextArea(int anchor, int head) {
        TextArea area = twin();
        tell(AccessibleAction.SET_TEXT_SELECTION, anchor, head);
        onFx(() -> area.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, anchor, head));
        List.of(SELECTION_START, SELECTION_END, CARET_OFFSET).forEach(attribute -> assertSame(area, attribute));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "4, 6", "19, 19", "10, 42", "55, 65"})
    void boundsAreThoseOfATextArea(int start, int last) {
        TextArea area = twin();
        Bounds[] ours = (Bounds[]) ask(BOUNDS_FOR_RANGE, start, last);
        Bounds[] theirs = (Bounds[]) fx(() -> area.queryAccessibleAttribute(BOUNDS_FOR_RANGE, start, last));
        double shift = ((Bounds[]) fx(() -> area.queryAccessibleAttribute(BOUNDS_FOR_RANGE, 0, 0)))[0].getMinX()
                - point(1).getX();
        assertThat(ours).hasSameSizeAs(theirs);
        for (int line = 0; line < ours.length; line++) {
            assertThat(ours[line].getMinX()).isCloseTo(theirs[line].getMinX() - shift, within(2.0));
            assertThat(ours[line].getHeight()).isCloseTo(theirs[line].getHeight(), within(2.0));
        }
        // A TextArea fills the lines before the last to its edge.
        assertThat(ours[ours.length - 1].getWidth()).isCloseTo(theirs[ours.length - 1].getWidth(), within(2.0));
        for (double across : new double[] {2, 10}) {
            Point2D onTheirs = new Point2D(theirs[0].getMinX() + across, theirs[0].getCenterY());
            assertThat(ask(OFFSET_AT_POINT, new Point2D(ours[0].getMinX() + across, ours[0].getCenterY())))
                    .isEqualTo(fx(() -> area.queryAccessibleAttribute(OFFSET_AT_POINT, onTheirs)))
                    .isEqualTo(start);
        }
    }

    @Test
    void boundsFollowTheZoom() {
        readerMode("<p>ab</p>");
        double width = ((Bounds[]) ask(BOUNDS_FOR_RANGE, 0, 1))[0].getWidth();
        onFx(() -> editor.setZoom(2));
        Bounds second = ((Bounds[]) ask(BOUNDS_FOR_RANGE, 1, 1))[0];
        assertThat(((Bounds[]) ask(BOUNDS_FOR_RANGE, 0, 1))[0].getWidth()).isCloseTo(2 * width, within(3.0));
        assertThat(ask(OFFSET_AT_POINT, new Point2D(second.getCenterX(), second.getCenterY())))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "Left", "shift+Left", "BackSpace", "Return"})
    void aKeyNotifiesAsInATextArea(String key) throws Exception {
        TextArea area = twin();
        List<List<String>> told = new ArrayList<>();
        for (Node node : List.of(editor, area)) {
            onFx(node::requestFocus);
            tell(AccessibleAction.SET_TEXT_SELECTION, 5, 5);
            ReaderBridge bridge = fx(() -> new ReaderBridge(node));
            Desktop.keys(key);
            await(() -> assertThat(bridge.heard).contains("SELECTION_START"));
            told.add(fx(() -> bridge.heard.stream().distinct().sorted().toList()));
        }
        assertThat(told.get(0)).isEqualTo(told.get(1));
    }

    @Test
    void settingTheTextKeepsTheFormatsAroundTheChangeAndCanBeUndone() {
        String html = "<h1>Title</h1><p>a <strong>big</strong> cat 😀<img src=\"a.png\" alt=\"Tom\"></p>";
        readerMode(html);
        tell(AccessibleAction.SET_TEXT, "Title\r\na big dog 😁Tom");
        expect(html.replace("cat 😀", "dog 😁"));
        tell(AccessibleAction.SET_TEXT, "one\ntwo");
        assertThat(ask(TEXT)).isEqualTo("one\ntwo");
        assertUndoesTo(html);
        onFx(() -> editor.setEditable(false));
        tell(AccessibleAction.SET_TEXT, "");
        assertThat(ask(TEXT)).isEqualTo("one\ntwo");
        assertThat(ask(EDITABLE)).isEqualTo(false);
    }

    @Test
    void aPictureIsReadAsItsDescription() {
        readerMode("<p>See|<img src=\"a.png\" alt=\"a cat\">and <img src=\"b.png\">.</p><hr><p>end</p>");
        String text = "See a cat and Picture.\nHorizontal Rule\nend";
        assertThat(ask(TEXT)).isEqualTo(text);
        Desktop.keys("Right");
        assertThat(ask(CARET_OFFSET)).isEqualTo(text.indexOf("and"));
        tell(AccessibleAction.SET_TEXT_SELECTION, 5, 7);
        assertThat(fx(editor::getSelection)).extracting("anchor", "head").containsExactly(4, 5);
        tell(AccessibleAction.SET_TEXT_SELECTION, text.indexOf("Rule"), text.indexOf("Rule"));
        assertThat(text.substring((int) ask(SELECTION_START), (int) ask(SELECTION_END)))
                .isEqualTo("Horizontal Rule");
    }

    @Test
    void whatTheCaretEntersIsAnnounced() throws Exception {
        readerMode("""
                <p>|a</p><h2>b</h2><h2>c</h2><p>d</p><ol><li><p>e</p></li><li><p>f</p></li></ol>\
                <ul><li data-checked="true"><p>g</p></li></ul><p><a href="https://example.org">h</a></p>\
                <table><tr><td><p>i</p></td><td><p>j</p></td></tr><tr><td><p>k</p></td><td><p>l</p></td></tr></table>\
                <p><img src="a.png" alt="A cat"></p><div data-markupfx="region" id="r" data-locked="true"><p>m</p></div>""");
        ReaderBridge bridge = fx(() -> new ReaderBridge(editor));
        String text = (String) ask(TEXT);
        for (String word : "b c d e f g h i j A m".split(" ")) {
            int at = word.equals("A") ? text.indexOf("A cat") : text.indexOf("\n" + word) + 1;
            tell(AccessibleAction.SET_TEXT_SELECTION, at, at);
            assertThat(ask(CARET_OFFSET)).isEqualTo(at);
        }
        assertThat(bridge.heard)
                .filteredOn(each -> each.startsWith("Focus: "))
                .map(each -> each.substring(7))
                .containsExactly(
                        "Heading 2",
                        "Heading 2",
                        "Numbered List, 2 items, 1.",
                        "2.",
                        "Bulleted List, 1 item, Task, done",
                        "Out of list, Link https://example.org",
                        "Table, 2 rows × 2 columns, Row 1, column 1",
                        "Row 1, column 2",
                        "Out of table, Picture A cat",
                        "This part is locked");
    }

    @Test
    void typingIsNotInterruptedByWhatWasAnnounced() throws Exception {
        readerMode("<p>|</p>");
        ReaderBridge bridge = fx(() -> new ReaderBridge(editor));
        Desktop.keys("minus space a Return b c");
        assertThat(bridge.heard)
                .filteredOn(each -> each.startsWith("Focus"))
                .containsExactly("Focus: Bulleted List, 1 item");
        assertThat(bridge.heard).endsWith("TEXT", "SELECTION_START");
        assertThat(ask(HELP)).isEqualTo("Bulleted List, 2 items");
    }

    @Test
    void aLongDocumentHasAllItsLines() {
        readerMode("<p>x</p>".repeat(2000) + "<p>the end</p>");
        assertThat(count("p")).isLessThan(500);
        assertThat(ask(LINE_FOR_OFFSET, 3000)).isEqualTo(1500);
        assertThat(ask(LINE_END, 2000)).isEqualTo(4007);
        tell(AccessibleAction.SET_TEXT_SELECTION, 3000, 3001);
        Bounds box = ((Bounds[]) ask(BOUNDS_FOR_RANGE, 3000, 3000))[0];
        assertThat(fx(() -> editor.localToScreen(editor.getLayoutBounds()).contains(box)))
                .isTrue();
    }

    @Test
    void theTextFollowsAnyDocumentAndItsOffsetsLeadBack() {
        RandomDocuments documents = RandomDocuments.withLayout(27);
        for (int round = 0; round < 12; round++) {
            readerMode(documents.next().replace("|", ""));
            String text = (String) ask(TEXT);
            int end = 0;
            for (int line = 0; ask(LINE_START, line) != null; line++) {
                assertThat(ask(LINE_START, line)).isEqualTo(end);
                end = (int) ask(LINE_END, line);
                assertThat(text.substring((int) ask(LINE_START, line), end)).matches("[^\n]*\n?");
            }
            assertThat(end).isEqualTo(text.length());
            onFx(editor::selectAll);
            assertThat(List.of(ask(SELECTION_START), ask(SELECTION_END))).containsExactly(0, end);
        }
    }

    @Test
    void aReadOnlyDocumentIsReadWithTheArrowKeys() {
        readerMode("<p>|one two</p><p>three</p>");
        onFx(() -> editor.setEditable(false));
        Desktop.keys("Right Right");
        assertThat(ask(CARET_OFFSET)).isEqualTo(2);
        Desktop.keys("Down Home shift+End");
        assertThat(List.of(ask(SELECTION_START), ask(SELECTION_END))).containsExactly(8, 13);
        load("<p>o|n|e</p><p>two</p>");
        Desktop.keys("Right");
        assertThat(ask(CARET_OFFSET)).isEqualTo(2);
        load("<p>|a</p>" + "<p>b</p>".repeat(100));
        Desktop.keys("Page_Down");
        assertThat((int) ask(LINE_FOR_OFFSET, ask(CARET_OFFSET))).isBetween(10, 25);
    }

    @Test
    void settingTheTextChangesEachLineByItself() {
        String html =
                "<table><tr><td><p>Ann Smith</p></td><td><p>Bob Jones</p></td></tr></table><hr><ul><li><p><em>a</em> b</p></li></ul>";
        readerMode(html);
        String before = fx(editor::getHtml);
        tell(AccessibleAction.SET_TEXT, "Ann Smyth\nRob Jones\nHorizontal Rule\na c");
        expect(before.replace("Smith", "Smyth").replace("Bob", "Rob").replace(" b<", " c<"));
        onFx(editor::undo);
        expect(before);
    }

    @Test
    void settingAnyTextLosesNoWordOfIt() {
        RandomDocuments documents = RandomDocuments.withLayout(28);
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            readerMode(documents.next().replace("|", ""));
            StringBuilder wanted = new StringBuilder((String) ask(TEXT));
            for (int change = 0; change < 2; change++) {
                int at = wanted.offsetByCodePoints(0, random.nextInt(wanted.codePointCount(0, wanted.length()) + 1));
                wanted.insert(at, random.nextInt(3) == 0 ? "\n" : "zz");
            }
            String html = fx(editor::getHtml);
            if (!html.contains("data-locked")) {
                tell(AccessibleAction.SET_TEXT, wanted.toString());
                // An object whose description was changed may stay beside it.
                assertThat(letters((String) ask(TEXT)))
                        .as("%s\nto\n%s", html, wanted)
                        .containsSubsequence(letters(wanted.toString()));
            }
        }
    }

    private static List<Integer> letters(String text) {
        return text.codePoints()
                .filter(each -> !Character.isWhitespace(each))
                .boxed()
                .toList();
    }

    @Test
    void anOuterListAColumnsHeaderAndAGapAreAnnounced() throws Exception {
        String table = "<table><tr><th><p>Owner</p></th></tr><tr><td><p>d</p></td></tr></table>";
        readerMode("<ul><li><p>a</p><ol><li><p>|b</p></li></ol></li><li><p>c</p></li></ul>" + table + table);
        ReaderBridge bridge = fx(() -> new ReaderBridge(editor));
        for (int press = 0; press < 4; press++) {
            Desktop.keys("Down");
            ask(CARET_OFFSET);
        }
        assertThat(bridge.heard)
                .contains(
                        "Focus: Bulleted List, 2 items",
                        "Focus: Owner, Row 2, column 1",
                        "Focus: Out of table, Between blocks");
    }

    @Test
    void anItemIsAnnouncedAsItIsNumberedAlsoOnTheWayBackFromItsSublist() throws Exception {
        onFx(() -> editor.getWritingAids().add(WritingAid.NUMBERING_BY_LEVEL));
        readerMode("<ol start=\"4\"><li><p>|a</p><ol><li><p>b</p></li></ol></li></ol>");
        ReaderBridge bridge = fx(() -> new ReaderBridge(editor));
        tell(AccessibleAction.SET_TEXT_SELECTION, 2, 2);
        tell(AccessibleAction.SET_TEXT_SELECTION, 0, 0);
        assertThat(bridge.heard)
                .containsSubsequence("Focus: Numbered List, 1 item, a.", "Focus: Numbered List, 1 item, 4.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sales rose[^1]. Costs fell a lot.     | Costs fell a lot. Sales rose [1].
            Text[^1] more.                        | More and text [1].
            One[^1]//Two and three and four       | Two and three and four/One [1]
            """)
    void aFootnoteStaysWhenItsReferenceIsMoved(String markdown, String wanted) {
        readerMode(Markdown.toHtml(markdown.replace('/', '\n') + "\n\n[^1]: The note\n"));
        tell(AccessibleAction.SET_TEXT, wanted.replace('/', '\n') + "\nThe note");
        assertThat(ask(TEXT)).isEqualTo(wanted.replace('/', '\n') + "\nThe note");
        assertThat(count(".markup-footnote-ref")).isOne();
    }

    @Test
    void aFootnoteIsAnnouncedByItsLabelAtBothEnds() throws Exception {
        readerMode("");
        onFx(() -> {
            editor.setMarkdown("a[^1] b[^2]\n\n[^1]: c\n\n[^2]: d\n");
            editor.setEditable(false);
        });
        ReaderBridge bridge = fx(() -> new ReaderBridge(editor));
        Desktop.keys("Tab Tab Down");
        await(() -> assertThat(bridge.heard)
                .filteredOn(each -> each.startsWith("Focus"))
                .startsWith("Focus: Footnote 1", "Focus: Footnote 2", "Focus: Footnote 1"));
    }

    @ParameterizedTest
    @CsvSource({
        "<p>|ฉันชอบกินข้าวผัด</p><p>end</p>, ctrl+Right ctrl+Right ctrl+shift+Right ctrl+Left",
        "<p>First one</p><p>Second one</p><p>Third |one</p>, ctrl+Up ctrl+Up ctrl+Down ctrl+shift+Up",
        "<p>|one two three four five six seven eight nine ten</p>, End Home End End shift+Home Down"
    })
    void keysMoveAlikeWhetherTheDocumentIsEditableOrNot(String marked, String keys) {
        onFx(() -> editor.getUserStylesheets().add(PageSource.ofText("p { max-width: 150px }")));
        List<List<Object>> places = new ArrayList<>();
        for (boolean editable : List.of(true, false)) {
            readerMode(marked);
            onFx(() -> editor.setEditable(editable));
            List<Object> visited = new ArrayList<>();
            for (String key : keys.split(" ")) {
                Desktop.keys(key);
                visited.add(key + " " + ask(SELECTION_START) + "-" + ask(SELECTION_END));
            }
            places.add(visited);
        }
        assertThat(places.get(1)).isEqualTo(places.get(0));
    }

    @ParameterizedTest
    @CsvSource({"true, Tab Return", "false, Tab Return", "true, Tab Tab Return", "true, Tab Right Down Down Home"})
    void keysStillWorkAfterALinkInAReadOnlyDocument(boolean mode, String keys) {
        readerMode(
                "<p>|See <a href=\"#notes\">notes</a> <a href=\"#notes\">too</a></p><p>b</p><h2 id=\"notes\">Notes</h2>");
        onFx(() -> {
            editor.setEditable(false);
            editor.setScreenReaderMode(mode);
        });
        Desktop.keys(keys + " shift+End");
        await(() -> assertThat(editor.getSelectedText()).isEqualTo("Notes"));
    }

    @ParameterizedTest
    @CsvSource({"स्त्री ok, 8", "👍🏽 ok, 6", "👍, 2"})
    void tabLeavesTheCaretOutsideACluster(String link, int offset) {
        readerMode("<p>|A <a href=\"#a\">" + link + "</a></p>");
        onFx(() -> editor.setEditable(false));
        Desktop.keys("Tab");
        assertThat(ask(CARET_OFFSET)).isEqualTo(offset);
    }

    @Test
    void tabGoesOnFromTheLinkThatIsBeingRead() {
        readerMode("<p>|A <a href=\"#a\">first</a> <a href=\"#b\">second</a></p>");
        onFx(() -> editor.setEditable(false));
        Desktop.keys("Tab Right Tab");
        assertThat(fx(() -> ReaderBridge.name(ReaderBridge.focused(stage.getScene()))))
                .isEqualTo("Link #b");
    }

    @Test
    void theCaretIsAtTheMovingEndOfSelectedCells() {
        readerMode("<table><tr><td><p>a</p></td></tr><tr><td><p>|b</p></td></tr></table>");
        Desktop.keys("shift+Up");
        assertThat(count(".selectedCell")).isEqualTo(2);
        assertThat(List.of(ask(SELECTION_START), ask(SELECTION_END), ask(CARET_OFFSET)))
                .containsExactly(0, 3, 0);
    }

    @Test
    void aMenuButtonWithOnlyAnIconIsLabelledInWords() {
        Fx.awaitLayout(stage.getScene());
        assertThat(fx(() -> ReaderBridge.name(editor.lookup(".align-menu")))).isEqualTo("Alignment");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p><img src='a.png' alt='Pic'></p>",
                "<p>a <img src='a.png'> c</p>",
                "<p>see <img src='a.png'></p><hr>",
                "<p><img src='a.png'><img src='b.png'></p>",
                "<p>is <span class='markup-formula' data-markupfx-atom='md:formula'>$x^2$</span></p>",
                "<table><tr><td><p><img src='a.png'></p></td></tr></table>"
            })
    void theCaretPassesAnyObjectOfAReadOnlyDocument(String middle) {
        onFx(() -> editor.setFormulasAllowed(true));
        readerMode("<p>a</p>" + middle + "<p>b</p>");
        onFx(() -> editor.setEditable(false));
        int length = ((String) ask(TEXT)).length();
        for (String keys :
                List.of("Right Left", "Down Up", "ctrl+Right ctrl+Left", "ctrl+Down ctrl+Up", "Next Prior")) {
            for (String held : List.of("", "shift+")) {
                tell(AccessibleAction.SET_TEXT_SELECTION, 0, 0);
                Desktop.keys((held + keys.split(" ")[0] + " ").repeat(12).strip());
                assertThat((int) ask(CARET_OFFSET)).as(held + keys).isBetween(length - 1, length);
                Desktop.keys((held + keys.split(" ")[1] + " ").repeat(12).strip());
                assertThat((int) ask(CARET_OFFSET)).as(held + keys + ", back").isBetween(0, 1);
            }
        }
    }

    @Test
    void aFieldIsReadByItsLabelItsContentAndItsProblem() {
        readerMode("<p>|keep this|</p>");
        Desktop.keys("ctrl+k");
        TextField address = find(".link-popover .text-field");
        Desktop.type("javascript:a");
        onFx(() -> editor.setScreenReaderMode(false));
        Desktop.keys("Return");
        assertThat(fx(() -> ReaderBridge.name(address))).isEqualTo("Address");
        assertThat(fx(() -> address.queryAccessibleAttribute(TEXT))).isEqualTo("javascript:a");
        assertThat(fx(() -> address.queryAccessibleAttribute(HELP))).asString().startsWith("Enter a web");
        Desktop.keys("Escape Right ctrl+f e");
        assertThat(fx(() -> ReaderBridge.name(stage.getScene().getFocusOwner())))
                .isEqualTo("Find");
        assertThat(ask(TEXT)).isEqualTo("e");
        assertThat(ask(HELP)).isEqualTo("1 of 2");
        Desktop.keys("Tab space");
        assertThat(ask(HELP)).isEqualTo("2 of 2");
    }

    @ParameterizedTest
    @CsvSource({
        "uno/extra/dos, uno/extra, dos",
        "one/more/two, one/more, two",
        "first/one/two!, first/one, two!",
        "one/two/end, one, two/end"
    })
    void newLinesStayInTheirCell(String wanted, String first, String second) {
        String table = "<table><tr><td><p>%s</p></td><td><p>%s</p></td></tr></table>";
        readerMode(table.formatted("one", "two"));
        tell(AccessibleAction.SET_TEXT, wanted.replace('/', '\n'));
        assertThat(fx(editor::getHtml))
                .contains("<td><p>%s</p></td><td><p>%s</p></td>"
                        .formatted(first.replace("/", "</p><p>"), second.replace("/", "</p><p>")));
    }

    @Test
    void aFormsFieldsAndButtonsAreAnnounced() throws Exception {
        readerMode("<p>|a</p><div data-markupfx=\"region\" id=\"r\" data-prompt=\"Your name\"><p></p></div>");
        onFx(() -> editor.getRegionButtons().put("r", List.of(new RegionButton("clear", "Clear"))));
        ReaderBridge bridge = fx(() -> new ReaderBridge(editor));
        tell(AccessibleAction.SET_TEXT_SELECTION, 2, 2);
        Desktop.keys("Tab");
        assertThat(bridge.heard).contains("Focus: Field Your name", "Focus: Button Clear");
    }

    @Test
    void alertsAndBoxesAreAnnounced() {
        readerMode("");
        onFx(() -> {
            editor.setMarkdownMode(true);
            editor.setMarkdown("> [!WARNING]\n> a\n\n::: tip Shelves\nb\n:::\n");
        });
        assertThat(fx(() -> ReaderBridge.name(ReaderBridge.focused(stage.getScene()))))
                .isEqualTo("Warning");
        tell(AccessibleAction.SET_TEXT_SELECTION, 2, 2);
        assertThat(fx(() -> ReaderBridge.name(ReaderBridge.focused(stage.getScene()))))
                .isEqualTo("Box tip Shelves");
    }
}
