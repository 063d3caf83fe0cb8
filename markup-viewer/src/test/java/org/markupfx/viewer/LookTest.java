package org.markupfx.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import atlantafx.base.theme.Dracula;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.collections.FXCollections;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.ToolbarPosition;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.Rgb;
import org.markupfx.control.support.Snapshot;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.FindDirection;
import org.markupfx.core.internal.emoji.Emoji;

class LookTest extends ViewerFixture {
    private static final String SAMPLE = """
            # Title `code`
            Plain **bold** *slant* `mono` [link](a) ~~gone~~[^1]

            > [!WARNING]
            > Quoted

            - [x] done

            ```
            block
            ```

            | head |
            |---|
            | cell |

            [^1]: Note
            """;

    private double sizeOf(String words) {
        return fx(() -> text(words).getFont().getSize());
    }

    private static String sheet(String css) {
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void formatsAreDrawn() {
        showMarkdown(SAMPLE);
        assertThat(text("bold").getFont().getStyle()).contains("Bold");
        assertThat(text("head").getFont().getStyle()).contains("Bold");
        assertThat(text("slant").getFont().getStyle()).containsAnyOf("Italic", "Oblique");
        assertThat(text("mono").getFont().getFamily())
                .isNotEqualTo(text("Plain").getFont().getFamily());
        assertThat(text("link").isUnderline()).isTrue();
        assertThat(text("gone").isStrikethrough()).isTrue();
    }

    @Test
    void sizesFollowTheApplicationsFontAndTheHostsRules() {
        showMarkdown(SAMPLE);
        assertSizes(1.154 * Font.getDefault().getSize(), 1.9);
        change(() -> stage.getScene().getRoot().setStyle("-fx-font-size: 10px"));
        assertSizes(11.54, 1.9);
        change(
                () -> stage.getScene()
                        .getStylesheets()
                        .add(
                                sheet(
                                        ".markup-viewer { -fx-font-size: 20px; -markup-accent-color: red } .markup-h1 { -fx-font-size: 1.5em }")));
        assertSizes(20, 1.5);
        assertThat(text("link").getFill()).isEqualTo(Color.RED);
    }

    private void assertSizes(double plain, double title) {
        Map.of("Plain", 1.0, "cell", 1.0, "Title", title, "code", title * 0.9, "mono", 0.9, "block", 0.9, "Note", 0.9)
                .forEach((words, share) -> assertThat(sizeOf(words)).as(words).isCloseTo(share * plain, within(0.2)));
    }

    @Test
    void blocksLieWhereTheEditorPutsThem() {
        String markdown =
                "# Title\n\nSome text\n\n## Part\n\n- one\n  - two\n\n> quoted\n\n```\nblock\n```\n\n| head |\n|---|\n| cell |\n\nlast";
        MarkupEditorView editor = fx(MarkupEditorView::new);
        show(() -> {
            editor.setToolbarPosition(ToolbarPosition.NONE);
            editor.setMarkdown(markdown);
            viewer.setMarkdown(markdown);
            viewer.setStyle("-fx-padding: 16px; -fx-font-size: 15px");
            return new StackPane(editor, viewer);
        });
        Desktop.resize(stage, 500, 600);
        await(() -> assertThat(editor.whenReady().toCompletableFuture()).isDone());
        for (String words : List.of("Title", "Part", "two", "quoted", "block", "cell", "last")) {
            Bounds ours = boundsOf(words);
            Bounds theirs = fx(() -> {
                editor.search(words, FindDirection.FORWARD);
                editor.select(
                        editor.getSelection().from(), editor.getSelection().from());
                CaretBounds caret = editor.getSelectionState().getCaretBounds();
                return editor.localToScreen(new BoundingBox(caret.x(), caret.y(), 0, caret.height()));
            });
            assertThat(ours.getMinX()).as(words).isCloseTo(theirs.getMinX(), within(3.0));
            assertThat(ours.getCenterY()).as(words).isCloseTo(theirs.getCenterY(), within(10.0));
        }
    }

    private void assertReadable(String theme) {
        Fx.awaitLayout(stage.getScene());
        Snapshot pixels = fx(() -> new Snapshot(stage.getScene()));
        assertThat(textsIn(viewer))
                .filteredOn(text -> !text.getText().isBlank())
                .isNotEmpty()
                .allSatisfy(text -> {
                    Rgb ink = Snapshot.rgbOf((Color) text.getFill());
                    Rgb paper = pixels.behind(fx(() -> text.localToScene(text.getLayoutBounds())), ink);
                    assertThat(ink.contrastWith(paper))
                            .as(theme + ": " + text.getText())
                            .isGreaterThan(theme.equals("selected") ? 3 : 4.5);
                });
    }

    @Test
    void textCanBeReadInEachThemeAsItIsSwitched() {
        onFx(() -> viewer.setDocumentFormat(
                DocumentFormat.builder().textStylesAllowed(true).build()));
        showMarkdown(
                "<span style='color:#000080'>navy</span> <span style='background-color:#000080'>[on](a)</span> <span style='background-color:yellow'>pale</span>\n\n"
                        + SAMPLE);
        Desktop.resize(stage, 500, 560);
        assertReadable("Modena");
        change(() -> stage.getScene().getRoot().setStyle("-fx-base: #222; -fx-background: #2b2b2b"));
        assertReadable("dark Modena");
        change(() -> stage.getScene().getRoot().setStyle(""));
        for (Theme theme : List.of(new PrimerDark(), new PrimerLight(), new Dracula())) {
            change(() -> Application.setUserAgentStylesheet(theme.getUserAgentStylesheet()));
            assertReadable(theme.getName());
        }
    }

    @Test
    void textCanBeReadInASelectedCell() {
        ListView<MarkupViewer> list = fx(() -> new ListView<>(FXCollections.observableArrayList(viewer)));
        onFx(() -> viewer.setMarkdown("Plain [link](a) `code`"));
        show(() -> list);
        assertReadable("plain");
        change(() -> {
            list.requestFocus();
            list.getSelectionModel().select(0);
        });
        assertReadable("selected");
        assertThat(text("link").getFill()).isEqualTo(Color.WHITE);
    }

    @Test
    void emojiAreInColour() {
        showMarkdown("a ❤️ 👍🏽 🇩🇪 1️⃣ 👨‍👩‍👧 © ❤ b");
        assertThat(all("markup-emoji")).hasSize(5);
        assertThat(drawn(viewer)).endsWith("© ❤ b");
        Bounds heart = fx(() -> all("markup-emoji")
                .get(0)
                .localToScene(all("markup-emoji").get(0).getLayoutBounds()));
        assertThat(fx(() -> new Snapshot(stage.getScene()))
                        .at(heart.getCenterX(), heart.getCenterY())
                        .distanceTo(Rgb.of(0xdd2e44)))
                .isLessThan(10);
    }

    @Test
    void eachEmojiThatTheEditorOffersIsFoundWhole() throws IOException {
        try (InputStream names =
                org.markupfx.js.EngineFiles.locate("emoji-names.txt").openStream()) {
            assertThat(new String(names.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.split(" ")[0]))
                    .hasSizeGreaterThan(1800)
                    .allSatisfy(emoji -> assertThat(Emoji.in("a" + emoji + "b"))
                            .extracting(MatchResult::group)
                            .containsExactly(emoji));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"हिन्दी पाठ एक दो तीन ", "مرحبا بالعالم می‌خواهم ", "ภาษาไทยเป็นภาษา", "cafe\u0301 au lait "})
    void shapedTextWrapsWithinTheViewer(String words) {
        showMarkdown(words.repeat(15));
        assertThat(fx(() -> textsIn(viewer).stream()
                        .mapToDouble(text -> onScreen(text).getMaxX())
                        .max()
                        .orElseThrow()))
                .isLessThanOrEqualTo(fx(() -> onScreen(viewer).getMaxX()) + 6);
        assertThat(drawn(viewer)).isEqualTo(words.repeat(15).strip().replace("\u200c", ""));
    }

    @Test
    void rightToLeftTextStartsAtTheRight() {
        showHtml("<ul><li><p dir=rtl>abc שלום<br>def עולם</p></li></ul><p>left שוב</p>");
        assertThat(boundsOf("abc").getMinX()).isGreaterThan(boundsOf("שלום").getMinX());
        assertThat(boundsOf("def").getMaxX()).isCloseTo(boundsOf("abc").getMaxX(), within(1.0));
        assertThat(fx(() -> onScreen(all("markup-bullet").get(0)).getMinX()))
                .isGreaterThan(boundsOf("abc").getMaxX());
        assertThat(boundsOf("left").getMinX())
                .isLessThan(fx(() -> onScreen(viewer).getMinX()) + 2);
        change(() -> stage.getScene().setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT));
        assertThat(boundsOf("left").getMaxX())
                .isGreaterThan(fx(() -> onScreen(viewer).getMaxX()) - 2);
        Desktop.drag(endOf("עולם"), startOf("עולם"));
        assertThat(selected()).isEqualTo("עולם");
    }

    @Test
    void markdownThatStartsWithARightToLeftLetterRunsFromTheRight() {
        onFx(() -> viewer.setStyle("-fx-font-family: 'Noto Sans'"));
        showMarkdown("- שלום Java עולם.");
        assertThat(Stream.of(".", "עולם", "Java", "שלום")
                        .map(words -> boundsOf(words).getMinX()))
                .isSorted();
        assertThat(fx(() -> onScreen(text(".")).getMaxX()))
                .isLessThanOrEqualTo(fx(() -> onScreen(text("עולם")).getMinX()) + 1);
        assertThat(fx(() -> onScreen(all("markup-bullet").get(0)).getMinX()))
                .isGreaterThan(boundsOf("שלום").getMaxX());
    }

    @Test
    void aSoftHyphenIsNotDrawnButIsCopied() {
        showHtml("<p>dampf&shy;schiff end</p>");
        assertThat(drawn(viewer)).isEqualTo("dampfschiff end");
        Desktop.drag(startOf("mpf"), endOf("sch"));
        assertThat(selected()).isEqualTo("mpf\u00adsch");
    }

    @Test
    void spacesAtAParagraphsEndTakeNoLines() {
        showHtml("<p>one two" + " ".repeat(300) + "</p><p>three</p>");
        assertThat(boundsOf("three").getMinY() - boundsOf("one").getMaxY()).isLessThan(15);
    }

    @Test
    void aPagesOwnBackgroundFillsTheViewer() {
        showHtml("<html><body style='background-color: #ffe0a0'><p>one</p></body></html>");
        assertThat(fx(() -> new Snapshot(stage.getScene())).at(200, 300)).isEqualTo(Rgb.of(0xffe0a0));
    }

    @Test
    void mergedCellsCoverTheirRowsAndColumns() {
        showHtml(
                "<table><tr><td rowspan=2>a<br>a<br>a<br>a</td><td colspan=2>b</td></tr><tr><td>c</td><td>d</td></tr></table>");
        List<Bounds> cells = fx(
                () -> all("markup-cell").stream().map(ViewerFixture::onScreen).toList());
        assertThat(cells.get(0).getMaxY()).isEqualTo(cells.get(2).getMaxY());
        assertThat(cells.get(1).getMinX())
                .isEqualTo(cells.get(2).getMinX())
                .isEqualTo(cells.get(0).getMaxX() - 1);
        assertThat(cells.get(1).getMaxX()).isEqualTo(cells.get(3).getMaxX());
        assertThat(cells.get(2).getMinY()).isEqualTo(cells.get(1).getMaxY() - 1);
    }
}
