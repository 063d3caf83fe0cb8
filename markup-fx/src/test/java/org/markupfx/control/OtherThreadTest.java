package org.markupfx.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.control.support.RejectsAll;
import org.markupfx.control.support.Tools;
import org.markupfx.core.MarkupAction;

/** The test's own thread stands for one that loads FXML in the background, or for Scene Builder's importer. */
@NewEditor
class OtherThreadTest extends EditorFixture {
    private void use(MarkupEditorView made) {
        onFx(editor::dispose);
        editor = made;
    }

    @Test
    void anEditorIsSetUpThereAndThenShown() {
        MarkupEditorView made = new MarkupEditorView("<p>first</p>");
        CompletableFuture<MarkupEditorView> ready = made.whenReady().toCompletableFuture();
        made.setDelegate(heard);
        made.setTheme(EditorTheme.DARK);
        made.setZoom(1.5);
        made.getSpellCheckers().add(new RejectsAll());
        made.getWritingAids().add(WritingAid.LINK_CARD);
        made.getUserStylesheets().add(PageSource.ofText("h1 { color: rgb(1, 2, 3) }"));
        made.setMarkdown("# Title\n\nwrong");
        made.insertText("A ");
        made.perform(MarkupAction.UNDERLINE);
        assertThat(made.getTextCounts().getWords()).isEqualTo(2);
        VBox all = new VBox(
                new MenuBar(new MarkupMenu(made).getMenus().toArray(Menu[]::new)),
                new MarkupToolbar(made),
                new SearchBar(made),
                made);

        use(made);
        onFx(() -> root.setCenter(all));
        await(() -> assertThat(ready).isCompleted());
        onFx(made::requestFocus);
        Desktop.keys("b");
        expect("<h1>A <u>b|</u>Title</h1><p>wrong</p>");
        assertThat(style("h1", "color")).isEqualTo("rgb(1, 2, 3)");
        assertThat(fx(() -> page(made).getZoom())).isEqualTo(1.5);
        await(() -> assertThat(count(".markup-dark .markup-misspelled")).isPositive());
        assertThatThrownBy(made::getHtml).hasMessageContaining("JavaFX application thread");
        onFx(made::dispose);
    }

    @Test
    void anyThreadCanAskForASnapshot() throws Exception {
        load("<p>a|</p>");
        Desktop.type("b");
        assertThatThrownBy(editor::getHtml).hasMessageContaining("takeSnapshotAsync()");
        assertThat(editor.takeSnapshotAsync().get(60, TimeUnit.SECONDS).getHtml())
                .isEqualTo("<p>ab</p>");
        assertThat(fx(() -> editor.takeSnapshotAsync().isDone()))
                .as("the JavaFX thread may block on it")
                .isTrue();
        onFx(editor::dispose);
        assertThatThrownBy(() -> editor.takeSnapshotAsync().get(60, TimeUnit.SECONDS))
                .hasMessageContaining("disposed");
    }

    @Test
    void itsSceneCanBeMadeAndLaidOutThereToo() {
        MarkupEditorView made = new MarkupEditorView();
        Scene scene = new Scene(made, 700, 300);
        made.applyCss();
        made.layout();
        made.requestFocus();
        CompletableFuture<MarkupEditorView> ready = made.whenReady().toCompletableFuture();

        use(made);
        Desktop.show(fx(() -> {
            Stage window = new Stage();
            window.setScene(scene);
            return window;
        }));
        await(() -> assertThat(ready).isCompleted());
        Desktop.keys("a");
        expect("<p>a|</p>");
        onFx(made::dispose);
    }

    @Test
    void waitingForAnEditorThatIsNeverShownStartsIt() throws Exception {
        MarkupEditorView made = new MarkupEditorView("<b>bold");
        assertThat(made.whenReady()
                        .thenApply(MarkupEditorView::getHtml)
                        .toCompletableFuture()
                        .get(60, TimeUnit.SECONDS))
                .isEqualTo("<p><strong>bold</strong></p>");
        onFx(made::dispose);
    }

    @Test
    void soDoesWaitingForItAmongOthers() throws Exception {
        MarkupEditorView made = new MarkupEditorView();
        CompletableFuture.allOf(made.whenReady().toCompletableFuture()).get(60, TimeUnit.SECONDS);
        assertThat(fx(made::isReady)).isTrue();
        onFx(made::dispose);
    }

    @Test
    void andWaitingForALoad() throws Exception {
        MarkupEditorView made = new MarkupEditorView();
        made.loadMarkdown("# Loaded").get(60, TimeUnit.SECONDS);
        assertThat(fx(made::getHtml)).isEqualTo("<h1>Loaded</h1>");
        onFx(made::dispose);
    }

    @Test
    void andWaitingForAScript() throws Exception {
        MarkupEditorView made = new MarkupEditorView("<p>a</p>");
        made.getUserScripts().add(PageSource.ofText("MU.register('html', () => MU.getHtml())"));
        assertThat(made.callScript("html").toCompletableFuture().get(60, TimeUnit.SECONDS))
                .contains("<p>a</p>");
        onFx(made::dispose);
    }

    @Test
    void aCallbackRunsThatWasLeftByAThreadThatHasEnded() throws Exception {
        CompletableFuture<MarkupEditorView> told = new CompletableFuture<>();
        new Thread(() -> {
                    MarkupEditorView made = new MarkupEditorView();
                    made.whenReady().thenAccept(told::complete);
                    made.setHtml("<p>set afterwards</p>");
                })
                .start();
        MarkupEditorView made = told.get(60, TimeUnit.SECONDS);
        assertThat(fx(made::getHtml)).isEqualTo("<p>set afterwards</p>");
        onFx(made::dispose);
    }

    @Test
    @Tag("slow")
    void waitingEndsWhenJavaFxExits() throws Exception {
        Process program = Tools.java(Exits.class).redirectErrorStream(true).start();
        try {
            assertThat(program.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(program.getInputStream()).asString(UTF_8).contains("JavaFX stopped before the editor was ready");
        } finally {
            program.destroyForcibly();
        }
    }

    static final class Exits {
        private Exits() {}

        public static void main(String[] args) {
            CompletableFuture<CompletableFuture<?>> ready = new CompletableFuture<>();
            Platform.startup(() -> {});
            Platform.runLater(() -> {
                ready.complete(new MarkupEditorView().whenReady().toCompletableFuture());
                Platform.exit();
            });
            System.out.println(ready.join().handle((view, failure) -> failure).join());
            Runtime.getRuntime().halt(0);
        }
    }

    @Test
    void itCanBeDisposedThere() {
        MarkupEditorView made = new MarkupEditorView("<p>a</p>");
        made.dispose();
        assertThat(made.whenReady()).isCompletedExceptionally();
        onFx(() -> root.setTop(made));
        assertThat(fx(() -> made.htmlProperty().get())).isEqualTo("<p>a</p>");
    }

    @Test
    void aBeanToolCanReadEveryPropertyAndWriteItBack() throws Exception {
        for (Control control : List.of(new MarkupEditorView(), new MarkupToolbar(), new SearchBar())) {
            PropertyDescriptor[] properties =
                    Introspector.getBeanInfo(control.getClass(), Control.class).getPropertyDescriptors();
            assertThat(properties).isNotEmpty();
            for (PropertyDescriptor property : properties) {
                if (property.getReadMethod() != null) {
                    Object value = property.getReadMethod().invoke(control);
                    if (property.getWriteMethod() != null) {
                        property.getWriteMethod().invoke(control, value);
                    }
                }
            }
        }
    }
}
