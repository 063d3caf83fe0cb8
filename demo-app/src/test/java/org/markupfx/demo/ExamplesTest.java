package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.fxml.FXMLLoader;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.web.WebView;
import javafx.stage.Popup;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.ToolbarStyle;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.TidyDesktop;
import org.markupfx.demo.examples.Chat;
import org.markupfx.demo.examples.CustomToolbar;
import org.markupfx.demo.examples.FormDialog;
import org.markupfx.demo.examples.FromFxml;
import org.markupfx.demo.examples.Indexing;
import org.markupfx.demo.examples.LongDocument;
import org.markupfx.demo.examples.MailComposer;
import org.markupfx.demo.examples.MarkdownNotes;
import org.markupfx.demo.examples.Minutes;
import org.markupfx.demo.examples.Notes;
import org.markupfx.demo.examples.OldNotes;
import org.markupfx.demo.examples.RegionForm;
import org.markupfx.demo.examples.Review;
import org.markupfx.demo.examples.Saving;
import org.markupfx.demo.examples.SavingPdf;
import org.markupfx.demo.examples.Search;
import org.markupfx.demo.examples.SharedToolbar;
import org.markupfx.demo.examples.Simplest;
import org.markupfx.demo.examples.WordCount;
import org.markupfx.viewer.MarkupViewer;

/** Starts each example, and checks that the manual quotes only code that is compiled here. */
@ExtendWith(TidyDesktop.class)
class ExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("markupfx.root"));
    private static final Path WALK_THROUGH = ROOT.resolve("docs/adding-a-command.md");

    private Stage stage;

    private List<MarkupEditorView> start(Application example) {
        stage = fx(Stage::new);
        onFx(() -> example.start(stage));
        Desktop.show(stage);
        Desktop.resize(stage, 1000, 500);
        await(() -> assertThat(editors()).isNotEmpty().allMatch(MarkupEditorView::isReady));
        return editors();
    }

    private List<MarkupEditorView> editors() {
        return fx(() -> stage.getScene().getRoot().lookupAll(".markup-editor-view").stream()
                .map(MarkupEditorView.class::cast)
                .sorted(Comparator.comparing(view -> view.localToScene(0, 0).magnitude()))
                .toList());
    }

    private void awaitLabel(String text) {
        await(() -> assertThat(stage.getScene().getRoot().lookupAll(".label"))
                .anyMatch(label -> text.equals(((Labeled) label).getText())));
    }

    @AfterEach
    void close() {
        if (stage != null) {
            onFx(stage::close);
        }
        Fx.checkNothingUncaught();
    }

    @Test
    void simplest() {
        MarkupEditorView editor = start(new Simplest()).get(0);
        Desktop.keys("O h space");
        assertThat(fx(editor::getHtml)).isEqualTo("<p>Oh Hello, <strong>world</strong></p>");
    }

    @Test
    void fxml() {
        MarkupEditorView editor = start(new FromFxml()).get(0);
        assertThat(fx(() -> List.of(editor.getHtml(), editor.getToolbarStyle(), editor.getPromptText())))
                .containsExactly("<p>From FXML</p>", ToolbarStyle.COMPACT, "Notes");
    }

    @Test
    void fxmlLoadsInTheBackground() throws IOException {
        onFx(() -> {});
        Parent loaded = FXMLLoader.load(FromFxml.class.getResource("editor.fxml"));
        MarkupEditorView editor = start(new Application() {
                    @Override
                    public void start(Stage window) {
                        window.setScene(new Scene(loaded));
                    }
                })
                .get(0);
        onFx(editor::requestFocus);
        Desktop.type("a");
        assertThat(fx(editor::getHtml)).isEqualTo("<p>aFrom FXML</p>");
    }

    @Test
    void customToolbar() {
        MarkupEditorView editor = start(new CustomToolbar()).get(0);
        onFx(editor::requestFocus);
        Desktop.keys("ctrl+d");
        assertThat(fx(editor::getText)).matches("(?s)\\d{4}-\\d\\d-\\d\\dMinutes.*");
    }

    @Test
    void wordCount() {
        start(new WordCount());
        awaitLabel("7 words");
        Desktop.keys("a space");
        awaitLabel("8 words");
    }

    @Test
    void search() {
        start(new Search());
        awaitLabel("1 of 4");
    }

    @Test
    void sharedToolbar() {
        MarkupEditorView answer = start(new SharedToolbar()).get(1);
        Desktop.click(answer);
        Desktop.click(fx(() -> stage.getScene().lookup(".action-indent")));
        assertThat(fx(answer::getHtml)).contains("<blockquote>");
    }

    @Test
    void chat() {
        MarkupEditorView box = start(new Chat()).get(0);
        double oneLine = fx(box::getHeight);
        Desktop.keys("a Return b");
        await(() -> assertThat(box.getHeight()).isGreaterThan(oneLine + 20));
        Desktop.keys("ctrl+Return");
        await(() -> assertThat(viewers().get(2).getText()).endsWith("being written."));
        assertThat(fx(viewers().get(1)::getText)).isEqualTo("a\nb");
        assertThat(fx(box::getText)).isEmpty();
        await(() -> {
            ScrollPane history = (ScrollPane) stage.getScene().lookup(".scroll-pane");
            assertThat(history.getContent().getLayoutBounds().getHeight()).isGreaterThan(history.getHeight());
            assertThat(history.getVvalue()).as("it has followed the answer").isGreaterThan(0.8);
        });
    }

    /** From the top down. */
    private List<MarkupViewer> viewers() {
        return fx(() -> stage.getScene().getRoot().lookupAll(".markup-viewer").stream()
                .map(MarkupViewer.class::cast)
                .filter(viewer -> viewer.getParent().isVisible()
                        && viewer.getParent().getParent().isVisible())
                .sorted(Comparator.comparing(viewer -> viewer.localToScene(0, 0).getY()))
                .toList());
    }

    @Test
    void notes() {
        MarkupEditorView editor = start(new Notes()).get(0);
        ListView<StringProperty> list = fx(() -> listOf(stage));
        String stored = fx(() -> list.getItems().get(0).get());
        assertThat(stored).as("nobody has edited it").contains("Bread<li");
        Desktop.keys("ctrl+n a b ctrl+a BackSpace ctrl+n ctrl+z c");
        assertThat(fx(() -> list.getItems().stream()
                        .skip(2)
                        .map(StringProperty::get)
                        .toList()))
                .containsExactly("<p></p>", "<p>c</p>");
        onFx(() -> list.getSelectionModel().selectFirst());
        assertThat(fx(editor::getText)).startsWith("Shopping");
        assertThat(fx(() -> list.getItems().get(0).get())).isEqualTo(stored);
        await(() -> assertThat(viewers().stream().map(MarkupViewer::getText)).contains("Shopping\nBread\nTea", "c"));

        Desktop.click(fx(() -> viewers().get(0).lookup(".markup-checked")));
        await(() -> assertThat(editor.getHtml()).doesNotContain("data-checked=\"true\""));
    }

    @SuppressWarnings("unchecked")
    private static ListView<StringProperty> listOf(Stage stage) {
        return (ListView<StringProperty>) stage.getScene().lookup(".list-view");
    }

    @Test
    void formDialog() {
        MarkupEditorView sent = start(new FormDialog()).get(0);
        fillForm("Escape");
        assertThat(fx(sent::getText)).isEmpty();
        fillForm("ctrl+Return");
        await(() -> assertThat(sent.getHtml()).isEqualTo("<h2>a</h2><p>b</p><p>c</p>"));
    }

    private void fillForm(String lastKey) {
        onFx(() -> Platform.runLater(((Button) stage.getScene().lookup(".tool-bar .button"))::fire));
        Desktop.awaitWindow("Report a Problem");
        await(() -> {
            Scene form = Window.getWindows().filtered(Window::isFocused).stream()
                    .findFirst()
                    .orElse(stage)
                    .getScene();
            assertThat(form.getFocusOwner()).isInstanceOf(TextField.class);
            assertThat(((MarkupEditorView) form.lookup(".markup-editor-view")).isReady())
                    .isTrue();
        });
        Desktop.keys("a alt+d b Return c");
        Desktop.answer("Report a Problem", lastKey);
    }

    @Test
    void longDocument() {
        start(new LongDocument());
        awaitLabel("30000 words");
        onFx(() -> ((Button) ((ToolBar) ((BorderPane) stage.getScene().getRoot()).getBottom())
                        .getItems()
                        .get(2))
                .fire());
        awaitLabel("209999 characters");
    }

    @Test
    void markdownNotes() {
        onFx(start(new MarkdownNotes()).get(0)::requestFocus);
        Desktop.keys("End Return");
        Desktop.type("Walk it. ");
        onFx(() -> ((Button) ((ToolBar) ((BorderPane) stage.getScene().getRoot()).getBottom())
                        .getItems()
                        .get(0))
                .fire());
        awaitLabel("::: tip⏎Feed the __dog__⏎at noon.⏎⏎Walk it.⏎:::⏎");
    }

    @Test
    void review() {
        MarkupEditorView editor = start(new Review()).get(0);
        WebView page = (WebView) fx(() -> editor.lookup("WebView"));
        TextField comment = (TextField) fx(() -> ((BorderPane) stage.getScene().getRoot()).getBottom());
        onFx(() -> {
            editor.select(1, 3);
            comment.fireEvent(new ActionEvent());
        });
        await(() -> assertThat(page.getEngine()
                        .executeScript(
                                "[...document.querySelectorAll('.markup-marked')].map(e => e.textContent).join()"))
                .isEqualTo("We,recieve,the the"));
    }

    @Test
    void oldNotes() {
        MarkupEditorView editor = start(new OldNotes()).get(0);
        WebView page = (WebView) fx(() -> editor.lookup("WebView"));
        String box = "document.querySelector('.box').getBoundingClientRect().";
        Desktop.click(fx(() -> page.localToScreen(
                ((Number) page.getEngine().executeScript(box + "left")).doubleValue() + 5,
                ((Number) page.getEngine().executeScript(box + "top")).doubleValue() + 8)));
        await(() -> assertThat(editor.isModified()).isTrue());
        onFx(() -> ((Button) hostTool(0)).fire());
        onFx(() -> ((Button) hostTool(1)).fire());
        Label saved = (Label) fx(() -> ((BorderPane) stage.getScene().getRoot()).getBottom());
        await(() -> assertThat(saved.getText())
                .startsWith("Saved: <!--version 3--><table")
                .contains(
                        "float: right",
                        "<div>Buy <input type=\"checkbox\" checked><!--t1--> nails</div>",
                        "lower-alpha"));
        WebView preview = (WebView) fx(() ->
                ((SplitPane) stage.getScene().lookup(".split-pane")).getItems().get(1));
        await(() -> assertThat((String) preview.getEngine().executeScript("document.body?.textContent ?? ''"))
                .contains("Buy ☑ nails"));
    }

    @Test
    void mailComposer() throws Exception {
        start(new MailComposer());
        Desktop.keys("ctrl+a O r d e r space");
        onFx(() -> ((MenuButton) hostTool(0)).getItems().get(1).fire());
        Desktop.type(". @sh");
        await(() -> assertThat(Window.getWindows()).anyMatch(Popup.class::isInstance));
        Desktop.keys("Return");
        onFx(() -> ((Button) hostTool(1)).fire());
        assertThat(textParts().get(0)).isEqualToIgnoringNewLines("Order 1042. @Shipping -- Customer Service");

        close();
        start(new MailComposer());
        onFx(() -> ((Button) hostTool(1)).fire());
        assertThat(textParts())
                .satisfiesExactly(
                        text -> assertThat(text).contains("> Has our order shipped?"),
                        html -> assertThat(html).contains("color: #d92b21", "src=\"cid:logo\""),
                        image -> assertThat(image).isEqualTo("<logo> image/png"));
    }

    private Node hostTool(int index) {
        return ((ToolBar) ((BorderPane) stage.getScene().getRoot()).getTop())
                .getItems()
                .get(index);
    }

    /** Reads the built message as a mail program would. */
    private List<String> textParts() throws Exception {
        String source = fx(() -> ((TextArea) stage.getScene().lookup(".text-area")).getText());
        return leaves(new MimeMessage(null, new ByteArrayInputStream(source.getBytes(UTF_8))));
    }

    private static List<String> leaves(MimePart part) throws Exception {
        if (!(part.getContent() instanceof MimeMultipart parts)) {
            return List.of(
                    part.getContent() instanceof String text
                            ? text
                            : part.getContentID() + " " + part.getContentType());
        }
        List<String> all = new ArrayList<>();
        for (int i = 0; i < parts.getCount(); i++) {
            all.addAll(leaves((MimePart) parts.getBodyPart(i)));
        }
        return all;
    }

    @Test
    void regionForm() {
        MarkupEditorView editor = start(new RegionForm()).get(0);
        Desktop.keys("a Tab Return");
        awaitLabel("Changed: summary");
        await(() -> assertThat(Window.getWindows()).anyMatch(ContextMenu.class::isInstance));
        onFx(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .toList()
                .forEach(menu -> {
                    menu.getItems().get(0).fire();
                    menu.hide();
                }));
        Desktop.keys("b ctrl+End c");
        assertThat(fx(editor::getText)).isEqualTo("Summary\na\nActions\nc");
    }

    @Test
    void savingPdf(@TempDir Path folder) throws IOException {
        MarkupEditorView editor = start(new MailComposer()).get(0);
        Path pdf = folder.resolve("a.pdf");
        onFx(() -> {
            editor.pasteHtml("<ul><li data-checked=true>Café</ul><table><tr><td>cell</table>");
            SavingPdf.save(editor, pdf, null);
        });
        try (PDDocument saved = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(saved)).contains("[x] Café", "cell", "Customer Service");
            assertThat(saved.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
    }

    @Test
    void savingAndIndexing(@TempDir Path folder) throws IOException {
        Path tag = Files.writeString(folder.resolve("tag.html"), "<table><td>cell</table><video></video>");
        Path word = Files.writeString(folder.resolve("word.html"), "<p>A <b>t</b>able</p>");
        MarkupEditorView editor = start(new Simplest()).get(0);
        onFx(() -> {
            Label warning = new Label();
            Saving.open(editor, tag, warning);
            Saving.save(editor, tag);
            assertThat(warning.getText()).isEqualTo("Not kept: [MEDIA]");
        });
        assertThat(Indexing.find("table", List.of(tag, word))).containsExactly(word.toString());
        assertThat(Indexing.find("cell", List.of(tag, word))).containsExactly(tag.toString());
    }

    @Test
    void minutesTellsAScreenReaderWhereTheCaretIs() {
        MarkupEditorView editor = start(new Minutes()).get(0);
        onFx(editor::requestFocus);
        assertThat(fx(() -> stage.getScene().getFocusOwner().queryAccessibleAttribute(AccessibleAttribute.HELP)))
                .isEqualTo("Heading 1. What was agreed at the meeting");
    }

    @Test
    void theManualQuotesTheExamples() throws IOException {
        String sources = squeezed(read(ROOT.resolve("demo-app/src/main"))
                + read(ROOT.resolve("src-test-resources/outside-project"))
                + read(ROOT.resolve("markup-viewer/src/test/java/org/markupfx/viewer/ChatJourneyTest.java")));
        String manual = Files.readString(ROOT.resolve("README.md"))
                + read(ROOT.resolve("docs")).replace(Files.readString(WALK_THROUGH), "");
        assertThat(quotesIn(manual))
                .hasSizeGreaterThan(10)
                .allSatisfy(quote ->
                        assertThat(sources.contains(squeezed(quote))).as(quote).isTrue());
    }

    @Test
    void theWalkThroughQuotesTheEditorsOwnSource() throws IOException {
        StringBuilder sources = new StringBuilder();
        for (String folder : List.of("markup-core/src/main/java", "markup-fx/src/main/java", "markup-js/src")) {
            sources.append(squeezed(read(ROOT.resolve(folder))));
        }
        assertThat(quotesIn(Files.readString(WALK_THROUGH)))
                .hasSizeGreaterThan(4)
                .allSatisfy(quote ->
                        assertThat(sources.indexOf(squeezed(quote))).as(quote).isNotNegative());
    }

    private static List<String> quotesIn(String markdown) {
        return Pattern.compile("(?ms)^```(?:java|js|ts|css|xml)\\n(.*?)^```")
                .matcher(markdown)
                .results()
                .map(quote -> quote.group(1))
                .toList();
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s", "");
    }

    private static String read(Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each ->
                            Files.isRegularFile(each) && !each.toString().endsWith(".png"))
                    .toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
