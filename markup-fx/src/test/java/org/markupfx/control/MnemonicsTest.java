package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.Patience;
import org.markupfx.core.SpellChecker;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** The menu bar by keyboard. */
class MnemonicsTest extends EditorFixture {
    private MarkupMenu menu;

    /** A menu that opened under the pointer would open a submenu too. */
    @BeforeEach
    void showMenusAwayFromThePointer() {
        showMenus();
        Desktop.move(new Point2D(1300, 850));
    }

    private void showMenus() {
        onFx(() -> {
            menu = new MarkupMenu(editor);
            root.setTop(new MenuBar(menu.getMenus().toArray(Menu[]::new)));
        });
        Fx.awaitLayout(stage.getScene());
    }

    private static List<String> texts(List<? extends MenuItem> items) {
        return fx(() -> items.stream()
                .map(MenuItem::getText)
                .filter(text -> text != null)
                .toList());
    }

    private static List<String> letters(List<? extends MenuItem> items) {
        return texts(items).stream()
                .filter(text -> text.contains("_"))
                .map(text -> text.replaceFirst(".*?_(.).*", "$1").toLowerCase(Locale.ROOT))
                .toList();
    }

    private void use(ResourceBundle labels) {
        onFx(() -> editor.setLabels(labels));
        Fx.awaitLayout(stage.getScene());
    }

    private static ResourceBundle language(String language) throws IOException {
        try (var in =
                MarkupEditorView.class.getResourceAsStream(("labels_" + language).replace("_en", "") + ".properties")) {
            return new PropertyResourceBundle(in);
        }
    }

    private static void awaitUnderlines() {
        await(() -> assertThat(Window.getWindows().stream()
                        .filter(ContextMenu.class::isInstance)
                        .flatMap(popup -> popup.getScene().getRoot().lookupAll(".mnemonic-underline").stream())
                        .map(line -> ((Line) line).getStroke()))
                .isNotEmpty()
                .doesNotContain(Color.TRANSPARENT));
    }

    private static void awaitOpenMenus(int count) {
        await(() -> assertThat(Window.getWindows().stream().filter(ContextMenu.class::isInstance))
                .hasSize(count));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "fr", "es", "pt", "it", "ru", "ja", "ko", "zh"})
    void everyLanguageHasThemAndNoneTwice(String language) throws IOException {
        use(language(language));
        assertThat(letters(menu.getMenus())).hasSize(4).doesNotHaveDuplicates();
        for (Menu each : menu.getMenus()) {
            List<String> texts = texts(each.getItems());
            assertThat(letters(each.getItems()))
                    .as(texts.toString())
                    .doesNotHaveDuplicates()
                    .hasSameSizeAs(texts);
            if (!List.of("ja", "ko", "zh").contains(language)) {
                assertThat(texts).noneMatch(text -> text.contains("(_"));
            }
        }
    }

    @Test
    void theyAreTheUsualOnes() throws IOException {
        assertThat(texts(menu.getMenus())).containsExactly("_Edit", "_Insert", "F_ormat", "T_able");
        assertThat(texts(menu.getEditMenu().getItems())).contains("_Undo", "Cu_t", "_Copy", "_Paste", "Select _All");
        assertThat(texts(menu.getFormatMenu().getItems())).contains("_Bold", "_Italic", "_Underline");
        use(language("ja"));
        assertThat(texts(menu.getMenus())).startsWith("編集(_E)");
        assertThat(texts(menu.getInsertMenu().getItems())).startsWith("リンク(_L)…");
    }

    @ParameterizedTest
    @CsvSource({"en, alt+o, b", "de, alt+t, f", "ja, alt+o, b"})
    void altAndALetterOpenAMenuAndALetterChooses(String language, String opens, String bold) throws IOException {
        use(language(language));
        load("<p>|a|</p>");
        Desktop.keys(opens);
        awaitOpenMenus(1);
        Desktop.keys(bold);
        expect("<p>|<strong>a</strong>|</p>");
        awaitOpenMenus(0);
        Desktop.keys("End");
        Desktop.type("eiotb");
        expect("<p><strong>aeiotb|</strong></p>");
    }

    @Test
    void aLetterOpensASubmenuAndNoLetterReachesTheDocument() {
        load("<p>|a|</p>");
        Desktop.keys("alt+o");
        awaitOpenMenus(1);
        Desktop.keys("comma z p");
        awaitOpenMenus(2);
        awaitUnderlines();
        Desktop.keys("2");
        expect("<h2>|a|</h2>");
        awaitOpenMenus(0);
    }

    @Test
    void anItemsLetterComesBeforeThatOfAnotherMenu() {
        load("<p>a|b</p>");
        Desktop.keys("alt+e");
        awaitOpenMenus(1);
        Desktop.keys("a");
        await(() -> assertThat(editor.getSelectedText()).isEqualTo("ab"));
        awaitOpenMenus(0);
    }

    @Test
    void textAfterKeysWithAltIsText() {
        load("<p>1</p><p>2</p><p>3|</p>");
        Desktop.send("keydown", "alt", "key", "Up", "Up", "keyup", "alt");
        Desktop.type("eat");
        expect("<p>3eat|</p><p>1</p><p>2</p>");

        onFx(other::requestFocus);
        Desktop.send("keydown", "alt", "key", "F7", "F7", "keyup", "alt");
        Desktop.type("eat");
        assertThat(fx(() -> other.getText())).isEqualTo("eat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alt", "F10", "alt Right"})
    void aTapAndThenALetterOpenAMenu(String tap) {
        load("<p>|a|</p>");
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "old")));
        // An item of the Edit menu has that letter too.
        Desktop.keys(tap + " e");
        awaitOpenMenus(1);
        Desktop.keys("c");
        awaitOpenMenus(0);
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("a");
        Desktop.keys(tap + " z");
        expect("<p>|a|</p>");
        Desktop.keys("Right e");
        expect("<p>ae|</p>");
    }

    @ParameterizedTest
    @CsvSource({"Return, 1", "Up, 1", "Down, 1", "BackSpace, 0", "Delete, 0", "Tab, 0", "space, 0", "Z, 0"})
    void noKeyAfterATapEditsTheDocument(String key, int opened) {
        load("<ul><li><p>1</p></li><li><p>|a|</p></li></ul>");
        Desktop.keys("alt Right " + key);
        awaitOpenMenus(opened);
        expect("<ul><li><p>1</p></li><li><p>|a|</p></li></ul>");
        if (opened > 0) {
            Desktop.keys("Escape");
        }
        Desktop.keys("e");
        expect("<ul><li><p>1</p></li><li><p>e|</p></li></ul>");
    }

    private static void chooseInEdit(String letter) {
        Desktop.keys("alt+e");
        awaitOpenMenus(1);
        Desktop.keys(letter);
        awaitOpenMenus(0);
    }

    @Test
    void theEditMenuServesTheFieldThatHasTheFocus() {
        load("<p>|ab</p>");
        Desktop.keys("ctrl+f");
        TextField search = find(".markup-search-bar .text-field");
        Desktop.type("xy");
        List.of("a", "t", "p", "p").forEach(MnemonicsTest::chooseInEdit);
        Desktop.type("z");
        assertThat(fx(() -> search.getText())).isEqualTo("xyxyz");

        onFx(() -> {
            other.setText("mine");
            other.requestFocus();
        });
        List.of("a", "p", "u").forEach(MnemonicsTest::chooseInEdit);
        assertThat(fx(() -> other.getText())).isEqualTo("mine");
        assertThat(fx(editor::getHtml)).isEqualTo("<p>ab</p>");
    }

    @Test
    void noKeyOpensAMenuOverAPopover() {
        Desktop.keys("ctrl+k");
        Desktop.keys("y alt+e F10 alt p Return");
        awaitOpenMenus(0);
        expect("<p><a href=\"yp\">yp</a></p>");
    }

    @ParameterizedTest
    @CsvSource({"t, <p>a |</p>", "Escape x, <p>a x|</p>", "BackSpace z Escape Right x, <p>a wrogx|</p>"})
    @NewEditor
    void keysThatComeBeforeTheContextMenuAreMeantForIt(String keys, String expected) {
        Semaphore mayAnswer = new Semaphore(0);
        onFx(() -> editor.getSpellCheckers().add(new SpellChecker() {
            @Override
            public boolean isCorrect(String word) {
                return false;
            }

            @Override
            public List<String> suggest(String word) {
                mayAnswer.acquireUninterruptibly();
                return List.of("wrong");
            }
        }));
        try {
            load("<p>a |wrog|</p>");
            await(() -> assertThat(texts(".markup-misspelled")).contains("wrog"));
            Desktop.keys("shift+F10 " + keys);
            expect(expected);
            awaitOpenMenus(0);
        } finally {
            mayAnswer.release(100);
        }
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void theMenuKeyInAPopoverOpensTheFieldsMenu() {
        Desktop.keys("ctrl+k shift+F10");
        awaitOpenMenus(1);
        assertThat(lookup(".markup-context-menu").queryAll()).isEmpty();
        Desktop.keys("Escape Escape");
    }

    @Test
    void altClosesTheContextMenu() {
        Desktop.keys("shift+F10");
        awaitOpenMenus(1);
        Desktop.keys("alt");
        awaitOpenMenus(0);
        Desktop.type("edit");
        expect("<p>edit|</p>");
    }

    @Test
    void aSecondTapOnAltLeavesTheMenuBar() {
        // The key that Desktop.keys ends with would count as the one after the tap.
        Desktop.run("key", "alt");
        await(() -> assertThat(root.getTop().lookupAll(".mnemonic-underline"))
                .hasSize(4)
                .noneMatch(line -> ((Line) line).getStroke().equals(Color.TRANSPARENT)));
        Desktop.keys("alt e");
        expect("<p>e|</p>");
    }

    @Test
    void theLettersOfTheHostsMenusWorkAndStayOutOfTheDocument() {
        List<String> calls = new CopyOnWriteArrayList<>();
        onFx(() -> {
            MenuItem saveAs = new MenuItem("Save _As");
            saveAs.setOnAction(event -> calls.add(editor.getHtml()));
            ((MenuBar) root.getTop()).getMenus().add(0, new Menu("_File", null, saveAs));
        });
        Fx.awaitLayout(stage.getScene());
        load("<p>|b|</p>");
        for (int times = 1; times <= 3; times++) {
            Desktop.keys("alt+f");
            awaitOpenMenus(1);
            Desktop.keys("z a");
            awaitOpenMenus(0);
            assertThat(calls).hasSize(times).containsOnly("<p>b</p>");
        }
        expect("<p>|b|</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"space", "Return"})
    void noOtherKeyInAMenuEditsTheDocument(String chooses) {
        load("<p>|a|</p>");
        Desktop.keys("alt+o");
        awaitOpenMenus(1);
        Desktop.keys("BackSpace Delete");
        Node bold = find(".menu-item.action-bold");
        Patience.until("the item", () -> {
            Desktop.keys("Down");
            return fx(bold::isFocused);
        });
        Desktop.keys(chooses);
        expect("<p>|<strong>a</strong>|</p>");
    }

    @Test
    void theContextMenuHasLetters() {
        load("<p>|a|b</p>");
        Desktop.keys("shift+F10");
        awaitOpenMenus(1);
        awaitUnderlines();
        Desktop.keys("z t");
        expect("<p>|b</p>");
    }

    @ParameterizedTest
    @CsvSource({
        "shift+F10, Right Left End Home Page_Down ctrl+Right shift+End",
        "shift+F10, Down Right Left End ctrl+End Tab shift+Tab",
        "shift+F10, Return",
        "alt+e, End Home Page_Up ctrl+End Tab"
    })
    void theSelectionStaysBehindAnOpenMenu(String opening, String keys) {
        String html = "<table><tr><td><p>a |b| c</p></td><td><p>d</p></td></tr></table>";
        load(html);
        Desktop.keys(opening);
        awaitOpenMenus(1);
        Desktop.keys(keys + " Escape Escape");
        awaitOpenMenus(0);
        Desktop.keys("x");
        expect(html.replace("|b|", "x|"));
    }

    @Test
    void theWriterTypesOnPastAHostsListOfSuggestions() {
        ContextMenu suggestions = fx(() -> new ContextMenu(new MenuItem("_and")));
        onFx(() -> suggestions.show(editor, 300, 300));
        Desktop.keys("a Home");
        expect("<p>|a</p>");
        onFx(suggestions::hide);
    }

    @Test
    void aMenuThatIsRefilledDrawsNoUnderscores() throws IOException {
        Desktop.keys("alt+o");
        awaitOpenMenus(1);
        Desktop.keys("Escape");
        use(language("de"));
        Desktop.keys("alt+t");
        await(() -> assertThat(lookup(".menu-item .text").<Text>queryAll())
                .extracting(Text::getText)
                .contains("Fett")
                .noneMatch(text -> text.contains("_")));
        Desktop.keys("Escape");
    }

    @Test
    void theHostsKeysAndLabelsComeFirst() throws IOException {
        onFx(() -> editor.getCustomActions()
                .add(CustomAction.builder("My_action", view -> view.insertText("mine"))
                        .shortcut(KeyCombination.valueOf("Alt+E"))
                        .build()));
        use(new PropertyResourceBundle(new StringReader(
                "menu.insert=A_dd\nmenu.table.mnemonic=\naction.cut.mnemonic=\nmenu.format.mnemonic=M")));
        assertThat(texts(menu.getMenus())).containsExactly("Edit", "A_dd", "For_mat", "Table");
        assertThat(texts(menu.getEditMenu().getItems())).contains("Cut", "My_action");
        Desktop.keys("alt+e");
        expect("<p>mine|</p>");
    }

    @Test
    void theHostsAcceleratorsAndMnemonicsKeepTheirKeys() {
        List<String> calls = new CopyOnWriteArrayList<>();
        onFx(() -> {
            stage.getScene().getAccelerators().put(KeyCombination.valueOf("Alt+I"), () -> calls.add("accelerator"));
            Button apply = new Button("_Apply");
            apply.setOnAction(event -> calls.add("button"));
            root.setRight(apply);
        });
        Fx.awaitLayout(stage.getScene());
        Desktop.keys("alt+i alt+a");
        assertThat(calls).containsExactly("accelerator", "button");
        awaitOpenMenus(0);
    }

    @Test
    void aMenuStaysOpenWhicheverKeyIsLetGoFirst() {
        for (String order : List.of("e alt", "alt e")) {
            String[] keys = order.split(" ");
            Desktop.send("keydown", "alt", "keydown", "e", "keyup", keys[0], "keyup", keys[1]);
            awaitOpenMenus(1);
            Desktop.keys("Escape");
            awaitOpenMenus(0);
        }
    }

    @Test
    void aHostsTranslationGetsLettersOfItsOwn() throws IOException {
        use(new PropertyResourceBundle(new StringReader("menu.insert=Wstaw\naction.undo=Cofnij")));
        assertThat(texts(menu.getMenus())).contains("_Wstaw");
        assertThat(texts(menu.getEditMenu().getItems())).contains("C_ofnij", "_Copy");
    }

    @Test
    void aMacHasNone() {
        open(() -> new MarkupEditorView("", PageAssets.standard(), OperatingSystem.MAC));
        showMenus();
        assertThat(texts(menu.getMenus())).containsExactly("Edit", "Insert", "Format", "Table");
        assertThat(texts(menu.getEditMenu().getItems())).contains("Undo");
        assertThat(letters(menu.getEditMenu().getItems())).isEmpty();
    }
}
