package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.markupfx.control.support.Contrasts;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.ReaderBridge;
import org.markupfx.control.support.Rgb;
import org.markupfx.control.support.Snapshot;
import org.markupfx.core.MarkupAction;

/** Each control around the document is reached by Tab, has a name and a focus ring, and meets WCAG AA in both themes. */
class ControlContrastTest extends EditorFixture {
    private static final String DOCUMENT = "<table><tr><td><ol><li><p><span id=\"top\"></span><strong>"
            + "<a href=\"https://example.org\"><span style=\"color: #1a66d2\">l|ink</span></a></strong></p></li></ol></td></tr></table>";

    private static final Set<String> FIELDS = Set.of("text-field", "combo-box", "box", "radio");

    private final Contrasts text = Contrasts.ofText();
    private final Contrasts icons = Contrasts.ofGraphics();
    private final Contrasts borders = Contrasts.ofGraphics();
    private final Contrasts rings = Contrasts.ofGraphics();

    private void show(EditorTheme theme) {
        onFx(() -> {
            editor.hideSource();
            editor.setEditable(true);
            editor.requestFocus();
            editor.setTheme(theme);
            editor.setTextStylesAllowed(true);
            editor.setLayoutAllowed(true);
            editor.setFormulasAllowed(true);
            editor.setSourceViewAllowed(true);
        });
        load(DOCUMENT);
        // A button under the pointer has another background.
        Desktop.move(Desktop.center(other));
    }

    private void check(String kind) {
        SoftAssertions.assertSoftly(all -> {
            all.check(() -> text.check(kind + " text"));
            all.check(() -> icons.check(kind + " icons"));
            all.check(() -> borders.check(kind + " borders and selected states"));
            all.check(() -> rings.check(kind + " focus rings"));
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void theBars(EditorTheme theme) {
        show(theme);
        onFx(() -> editor.getToolbar().setWrapping(true));
        Fx.awaitLayout(stage.getScene());
        Desktop.keys("F6");
        inspect(".markup-toolbar");
        onFx(() -> editor.getToolbar().setWrapping(false));
        Fx.awaitLayout(stage.getScene());
        Desktop.keys("Escape F6");
        inspect(".markup-toolbar");
        Desktop.keys("Escape ctrl+h");
        inspect(".markup-search-bar");
        onFx(() -> EditorFixture.<TextField>find(".query").setText("link"));
        measure(find(".markup-search-bar"));
        onFx(editor::requestFocus);
        Desktop.keys("Escape");
        check(theme + " bars");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void thePopovers(EditorTheme theme) {
        show(theme);
        for (MarkupAction action : List.of(
                MarkupAction.LINK,
                MarkupAction.IMAGE,
                MarkupAction.TABLE,
                MarkupAction.TABLE_LAYOUT,
                MarkupAction.PARAGRAPH_LAYOUT,
                MarkupAction.PAGE_LAYOUT,
                MarkupAction.ANCHOR,
                MarkupAction.LINE_SPACING,
                MarkupAction.FONT_SIZE,
                MarkupAction.FORMULA,
                MarkupAction.TEXT_COLOR)) {
            inspectPopover(action);
        }
        load("<p>|<img src=\"a.png\">|</p>");
        inspectPopover(MarkupAction.IMAGE);
        load("<pre><code>a|</code></pre>");
        inspectPopover(MarkupAction.CODE_LANGUAGE);
        load("<p>a|</p>");
        inspectPopover(MarkupAction.TABLE);

        onFx(() -> editor.perform(MarkupAction.TEXT_COLOR));
        Desktop.keys("shift+Tab Return x y Return");
        assertThat(fx(() -> EditorFixture.<Label>find(".problem").getText())).isNotEmpty();
        inspect(".markup-popover");
        Desktop.keys("Escape");

        onFx(() -> editor.getWritingAids().addAll(List.of(WritingAid.LINK_CARD, WritingAid.BLOCK_SUGGESTIONS)));
        load("<p>|</p>");
        Desktop.keys("slash");
        measure(find(".suggestions"));
        load("<p><a href=\"https://example.org\">li|nk</a></p>");
        Desktop.keys("Left");
        find(".link-card");
        Desktop.keys("F6");
        inspect(".link-card");
        Desktop.keys("Escape shift+F10");
        Node item = find(".menu-item.action-select-all");
        Desktop.keys("Up");
        await(() -> assertThat(item.getScene().getRoot().lookup(".menu-item:focused"))
                .isNotNull());
        measure(fx(() -> item.getScene().getRoot()));
        Desktop.keys("Escape");
        check(theme + " popovers");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void theDocumentShowsTheFocusAlsoWithoutACaret(EditorTheme theme) {
        show(theme);
        onFx(() -> BorderPane.setMargin(editor, new Insets(8)));
        for (boolean editable : List.of(true, false)) {
            onFx(() -> editor.setEditable(editable));
            measureRing("editable " + editable);
        }
        onFx(() -> editor.perform(MarkupAction.SOURCE_VIEW));
        await(() -> assertThat(editor.lookup(".markup-source-view > .markup-editor-view:focused"))
                .isNotNull());
        measureRing("source");
        onFx(() -> BorderPane.setMargin(editor, null));
        rings.check(theme + " document's focus ring");
    }

    private void measureRing(String name) {
        onFx(other::requestFocus);
        Snapshot without = fx(() -> new Snapshot(stage.getScene()));
        Desktop.keys("Tab");
        onFx(() -> rings.add(name, new Snapshot(stage.getScene()).ringContrast(inScene(editor), without)));
    }

    private void inspectPopover(MarkupAction action) {
        onFx(() -> editor.perform(action));
        inspect(".markup-popover");
        Desktop.keys("Escape");
        await(() -> assertThat(Window.getWindows()).hasSize(1));
        assertThat(fx(editor::isFocused)).isTrue();
    }

    /** Tabs through a bar or popover that has the focus. */
    private void inspect(String selector) {
        Node panel = find(selector);
        Scene scene = fx(panel::getScene);
        measure(panel);
        Set<Node> visited = new HashSet<>();
        while (fx(() -> panel.isFocusWithin() && visited.add(scene.getFocusOwner()))) {
            onFx(() -> inspectFocused(scene.getFocusOwner()));
            Desktop.keys("Tab");
        }
        // Of a group of radio buttons, arrows reach the others.
        assertThat(visited)
                .isNotEmpty()
                .containsAll(fx(() -> shownIn(panel)
                        .filter(node -> (node instanceof ButtonBase && !(node instanceof RadioButton))
                                || node instanceof ComboBoxBase<?>
                                || (node instanceof TextField && node.isFocusTraversable()))
                        .toList()));
    }

    private void inspectFocused(Node node) {
        String name = node instanceof TextField || (node instanceof ComboBoxBase<?> && node.getAccessibleText() == null)
                ? ReaderBridge.name(node)
                : node instanceof Labeled labeled && node.getAccessibleText() == null
                        ? labeled.getText()
                        : node.getAccessibleText();
        assertThat(name).as("the name of %s", node).isNotBlank();
        Node ringed = node instanceof CheckBox
                ? node.lookup(".box")
                : node instanceof RadioButton ? node.lookup(".radio") : node;
        Snapshot focused = new Snapshot(node.getScene());
        measureTexts(node, focused);
        node.getScene().getRoot().requestFocus();
        rings.add(name, focused.ringContrast(inScene(ringed), new Snapshot(node.getScene())));
        node.requestFocus();
    }

    private void measure(Node panel) {
        // A popup takes its new size after its content has.
        Fx.awaitLayout(fx(panel::getScene));
        await(() -> assertThat(inScene(panel).getMaxY())
                .isLessThanOrEqualTo(panel.getScene().getHeight() + 1));
        onFx(() -> {
            Snapshot pixels = new Snapshot(panel.getScene());
            measureTexts(panel, pixels);
            shownIn(panel)
                    .filter(ControlContrastTest::needsBorder)
                    .forEach(node -> borders.add(node.getStyleClass().toString(), borderContrast(node, pixels)));
        });
    }

    /** A field that is no part of a combo box or font box, or something that shows that it is chosen. */
    private static boolean needsBorder(Node node) {
        boolean isChosen = node.getPseudoClassStates().stream()
                .map(PseudoClass::getPseudoClassName)
                .anyMatch(Set.of("selected", "chosen")::contains);
        boolean isInner = node instanceof TextField && !node.isFocusTraversable();
        return isChosen
                ? !(node instanceof CheckBox || node instanceof RadioButton)
                : !isInner && node.getStyleClass().stream().anyMatch(FIELDS::contains);
    }

    /** A chosen row, or cell of the grid, is compared with one that is not. */
    private static double borderContrast(Node node, Snapshot pixels) {
        Bounds box = inScene(node);
        if (node instanceof ListCell<?>) {
            return pixels.at(box.getCenterX(), box.getMinY())
                    .contrastWith(pixels.at(box.getMaxX() - 4, box.getMaxY() + 3));
        }
        return node.getStyleClass().contains("size-cell")
                ? pixels.at(box.getCenterX(), box.getCenterY()).contrastWith(centerOfLast(node.getParent(), pixels))
                : pixels.edgeContrast(box);
    }

    private static Rgb centerOfLast(Parent grid, Snapshot pixels) {
        Bounds last = inScene(grid.getChildrenUnmodifiable()
                .get(grid.getChildrenUnmodifiable().size() - 1));
        return pixels.at(last.getCenterX(), last.getCenterY());
    }

    private void measureTexts(Node panel, Snapshot pixels) {
        shownIn(panel).filter(Text.class::isInstance).map(Text.class::cast).forEach(drawn -> {
            boolean isSelected = drawn.getSelectionEnd() > drawn.getSelectionStart();
            if (!drawn.getText().isBlank()
                    && (isSelected ? drawn.getSelectionFill() : drawn.getFill()) instanceof Color color
                    && color.getOpacity() > 0) {
                Rgb behind = pixels.behind(inScene(drawn), Snapshot.rgbOf(color));
                boolean isIcon = drawn.getStyleClass().contains("markup-icon");
                (isIcon ? icons : text)
                        .add(
                                isIcon ? drawn.getParent().getStyleClass().toString() : drawn.getText(),
                                behind.under(Snapshot.rgbOf(color), color.getOpacity())
                                        .contrastWith(behind));
            }
        });
    }

    /** WCAG asks nothing of what is disabled. Rows that a list has scrolled away are left out too. */
    private static Stream<Node> shownIn(Node node) {
        boolean isCutOff = node instanceof ListCell<?> row
                && !inScene(row.getListView())
                        .contains(inScene(row).getCenterX(), inScene(row).getMaxY() + 3);
        if (!node.isVisible() || node.isDisabled() || isCutOff) {
            return Stream.empty();
        }
        return node instanceof Parent parent
                ? Stream.concat(
                        Stream.of(node),
                        parent.getChildrenUnmodifiable().stream().flatMap(ControlContrastTest::shownIn))
                : Stream.of(node);
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }
}
