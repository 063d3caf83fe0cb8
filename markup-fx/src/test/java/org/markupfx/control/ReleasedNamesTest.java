package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.EnumSet;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Recorder;
import org.markupfx.control.support.RejectsAll;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.RegionButton;

/** The released names that no compiler checks. Add to these lists, and never take from them. */
class ReleasedNamesTest extends EditorFixture {
    private static final List<String> ACTIONS = words("""
            undo redo cut copy paste paste-as-plain-text select-all find focus-toolbar link open-link remove-link
            image table horizontal-rule line-break paragraph heading-1 heading-2 heading-3 heading-4 heading-5
            heading-6 code-block code-language bullet-list number-list task-list task-done indent outdent align-left
            align-center align-right align-justify right-to-left bold italic underline strike code subscript
            superscript clear-formatting add-row-before add-row-after add-column-before add-column-after delete-row
            delete-column delete-table add-header header-row merge-cells split-cell border-cell border-header
            border-outer border-none font-family font-size text-color highlight cell-background copy-as-markdown
            paste-as-markdown key footnote details front-matter alert-note alert-tip alert-important alert-warning
            alert-caution formula formula-block edit-source replace find-next find-previous quote restart-numbering
            continue-numbering move-up move-down""");

    private static final List<String> OTHER_LABELS = words("""
            toolbar toolbar.more group.correction group.insert group.style group.format group.search group.custom
            menu.edit menu.insert menu.format menu.table menu.style menu.align menu.borders dialog.ok dialog.cancel
            link.address link.text link.invalid image.address image.alt image.embedded image.preview image.select
            image.choose image.files image.invalid image.missing code.language code.invalid table.add table.cells
            table.delete table.size search.find search.replace-with search.replace search.replace-all search.previous
            search.next search.match-case search.whole-word search.close search.position search.count search.none
            group.font menu.font-family menu.font-size font.default color.automatic color.none menu.insert-more
            source.text formula.text formula.invalid spelling.none spelling.ignore spelling.add""");

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }

    private List<String> keysOf(String object) {
        return words((String) js("Object.keys(" + object + ").join(' ')"));
    }

    private void allowEverything() {
        onFx(() -> {
            editor.setTextStylesAllowed(true);
            editor.setFormulasAllowed(true);
            editor.setRegionsAllowed(true);
            editor.getWritingAids().addAll(EnumSet.allOf(WritingAid.class));
        });
    }

    @Test
    void theMembersOfMu() {
        assertThat(keysOf("MU")).containsAll(words("view prosemirror getHtml getText postMessage register addPlugin"));
        assertThat(keysOf("MU.prosemirror"))
                .containsAll(words("model state view transform commands keymap inputrules"));
        assertThat(keysOf("MU.view.state.schema.nodes")).containsAll(words("""
                doc paragraph heading code_block blockquote bullet_list ordered_list list_item horizontal_rule table
                table_row table_cell table_header text image hard_break"""));
        assertThat(keysOf("MU.view.state.schema.marks")).containsAll(words("link em s u sub sup strong code"));
    }

    @Test
    void theLabelKeys() {
        assertThat(ResourceBundle.getBundle("org.markupfx.control.labels").keySet())
                .containsAll(OTHER_LABELS)
                .containsAll(ACTIONS.stream().map(name -> "action." + name).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            font-family;      fantasy;      p;              font-family
            code-font-family; fantasy;      code;           font-family
            font-size;        21px;         p;              font-size
            line-height;      41px;         p;              line-height
            page-width;       300px;        p;              width
            padding;          33px;         .markup-editor; padding-top
            background;       rgb(1, 2, 3); html;           background-color
            color;            rgb(1, 2, 3); p;              color
            muted-color;      rgb(1, 2, 3); h6;             color
            accent-color;     rgb(1, 2, 3); a;              color
            code-background;  rgb(1, 2, 3); code;           background-color
            border-color;     rgb(1, 2, 3); td;             border-top-color
            """)
    void theDocumentsVariables(String variable, String value, String selector, String property) {
        load("<p><a href=\"#a\">a</a><code>b</code></p><h6>c</h6><table><tr><td><p>d</p></td></tr></table>");
        onFx(() -> editor.getUserStylesheets().clear());
        assertThat(style(selector, property)).isNotEqualTo(value);
        onFx(() -> editor.getUserStylesheets()
                .add(PageSource.ofText(":root { --markup-" + variable + ": " + value + " }")));
        assertThat(style(selector, property)).isEqualTo(value);
    }

    @Test
    void theDocumentsClasses() {
        onFx(() -> {
            editor.setPromptText("Write");
            editor.setTheme(EditorTheme.DARK);
        });
        assertThat(count(":root.markup-dark .markup-editor > .markup-prompt")).isOne();
        load("<p>one one <img src=\"none.png\"></p><pre><code class=\"language-java\">return</code></pre>");
        onFx(() -> editor.search("one", FindDirection.FORWARD));
        await(() -> assertThat(words(".markup-match .markup-match-current .markup-image-missing .hljs-keyword"))
                .allSatisfy(selector -> assertThat(count(selector)).isPositive()));
    }

    @Test
    void theClassesOfRegionsAndSpelling() {
        allowEverything();
        onFx(() -> {
            editor.addRegion(DocumentRegion.editable("a").withStyleClass("own"), "<p>all wrong words</p>");
            editor.getRegionButtons().put("a", List.of(new RegionButton("b", "More")));
            editor.getSpellCheckers().add(new RejectsAll());
        });
        await(() -> assertThat(words(".own .markup-region-button .markup-misspelled"))
                .allSatisfy(selector -> assertThat(count(selector)).isPositive()));
    }

    @Test
    void theClassesOfWritingAids() {
        allowEverything();
        load("<p>|</p><p><a href=\"https://example.org\">link</a></p>");
        Desktop.type("/");
        find(".markup-popover.suggestions");
        Desktop.keys("Escape ctrl+End Left");
        find(".markup-popover.link-card");
    }

    @Test
    void theControlsClasses() {
        allowEverything();
        onFx(() -> {
            editor.getCustomActions()
                    .add(CustomAction.builder("Own", view -> {}).build());
            editor.perform(MarkupAction.FIND);
        });
        Stream.of("""
                .markup-editor-view .markup-toolbar .markup-bar .markup-button.action-bold, .action-custom, .markup-icon,
                .markup-bar .divider, .markup-bar .caption, .markup-bar .left-items, .markup-bar .right-items,
                .font-family-menu, .font-size-menu, .insert-more-menu,
                .style-menu, .align-menu, .overflow-menu, .markup-search-bar .markup-bar, .markup-search-bar .query,
                .markup-search-bar .replacement, .markup-search-bar .status""".split(",\\s+")).forEach(EditorFixture::find);
    }

    @Test
    void theControlsPseudoClasses() {
        assertThat(statesOf(editor)).contains("focused").doesNotContain("readonly", "dark", "own-theme");
        onFx(() -> {
            editor.setTheme(EditorTheme.DARK);
            editor.setToolbarStyle(ToolbarStyle.COMPACT);
            editor.setToolbarPosition(ToolbarPosition.BOTTOM);
            editor.perform(MarkupAction.FIND);
            editor.perform(MarkupAction.LINK);
            editor.setEditable(false);
        });
        await(() -> {
            assertThat(statesOf(editor)).contains("readonly", "dark", "own-theme");
            assertThat(statesOf(editor.getToolbar())).contains("compact", "bottom", "dark", "own-theme");
            assertThat(statesOf(editor.lookup(".markup-search-bar"))).contains("dark", "own-theme");
        });
        onFx(() -> {
            editor.setEditable(true);
            editor.perform(MarkupAction.LINK);
        });
        assertThat(statesOf(find(".markup-popover"))).contains("dark", "own-theme");
    }

    private static List<String> statesOf(Node node) {
        return fx(
                () -> node.getPseudoClassStates().stream().map(Object::toString).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"surface", "text", "muted", "accent", "line", "problem"})
    void theControlsColours(String name) {
        Region probe = new Region();
        probe.setStyle("-fx-background-color: -markup-" + name);
        onFx(() -> editor.getToolbar().getLeftItems().setAll(probe));
        await(() -> assertThat(probe.getBackground()).isNotNull());
        assertThat(probe.getBackground().getFills().get(0).getFill()).isNotEqualTo(Color.TRANSPARENT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            LINK;          link-popover;          <p></p>
            IMAGE;         image-popover;         <p></p>
            TABLE;         table-size-popover;    <p></p>
            TABLE;         table-actions-popover; <table><td></table>
            CODE_LANGUAGE; code-language-popover; <pre></pre>
            FONT_FAMILY;   font-family-popover;   <p></p>
            FONT_SIZE;     font-size-popover;     <p></p>
            TEXT_COLOR;    text-color-popover;    <p></p>
            HIGHLIGHT;     highlight-popover;     <p></p>
            CELL_BACKGROUND; cell-background-popover; <table><td></table>
            FORMULA;       source-popover;        <p></p>
            """)
    void thePopoversClasses(MarkupAction action, String styleClass, String document) {
        allowEverything();
        load(document);
        onFx(() -> editor.perform(action));
        assertThat(find(".markup-popover").getStyleClass()).contains(styleClass);
    }

    @Test
    void theMenusClasses() {
        allowEverything();
        load("<p><a href=\"#a\">a|b</a></p>");
        ContextMenu[] shown = new ContextMenu[1];
        onFx(() -> {
            editor.setDelegate(new Recorder() {
                @Override
                public void markupWillShowContextMenu(MarkupEditorView view, ContextMenu menu) {
                    shown[0] = menu;
                }
            });
            page(editor)
                    .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null));
            assertThat(shown[0].getStyleClass()).contains("markup-context-menu");
            assertThat(Stream.concat(shown[0].getItems().stream(), new MarkupMenu(editor).getMenus().stream())
                            .flatMap(ReleasedNamesTest::classesOf))
                    .containsAll(ACTIONS.stream()
                            .filter(name -> !name.matches("focus-toolbar|font-family|font-size|edit-source"))
                            .map(name -> "action-" + name)
                            .toList());
        });
    }

    private static Stream<String> classesOf(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(ReleasedNamesTest::classesOf)
                : item.getStyleClass().stream();
    }
}
