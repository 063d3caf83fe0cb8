package org.markupfx.control.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.web.HTMLEditor;
import javafx.scene.web.WebView;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.internal.images.ImageData;
import org.testfx.api.FxRobot;
import org.testfx.service.query.NodeQuery;

/**
 * One window for all tests, with an empty editor and a text field to move the focus to. The tests of a class pass their
 * editor on for as long as {@link EditorReuse} finds it as good as new.
 */
@ExtendWith(TidyDesktop.class)
public abstract class EditorFixture {
    /** The history groups edits by their times, which must not depend on how fast this machine types. */
    private static final String STOPPED_CLOCK = """
            var testTime = 1;
            Object.defineProperty(MU.prosemirror.state.Transaction.prototype, "time", { get: () => testTime, set() {} })""";

    private static final boolean ALWAYS_NEW = Boolean.getBoolean("markupfx.newEditors");

    protected static Stage stage;
    private static Method lastMethod;
    private static Class<?> lastClass;
    /** Null when the editor must not serve another test. */
    private static EditorReuse reuse;

    private static MarkupEditorView kept;

    protected MarkupEditorView editor;
    protected BorderPane root;
    protected TextField other;
    protected final Recorder heard = new Recorder();

    @BeforeEach
    void openEditor(org.junit.jupiter.api.TestInfo test) {
        if (stage == null) {
            stage = fx(() -> {
                Stage window = new Stage();
                window.setScene(new Scene(new BorderPane()));
                window.setWidth(900);
                window.setHeight(600);
                window.setX(20);
                window.setY(40);
                return window;
            });
        }
        Method method = test.getTestMethod().orElseThrow();
        // A test that fails hides the window, and its editor is never used again.
        boolean isUsable = fx(stage::isShowing);
        // The cases of a parameterized test share their editor as it is.
        if (!isUsable || !method.equals(lastMethod)) {
            boolean mayShare = !ALWAYS_NEW
                    && !getClass().isAnnotationPresent(NewEditor.class)
                    && !method.isAnnotationPresent(NewEditor.class);
            if (isUsable && mayShare && getClass() == lastClass && reuse != null && fx(reuse::reset)) {
                onFx(EditorFixture::showKept);
                Desktop.show(stage);
            } else {
                startEditor(mayShare);
            }
            lastMethod = method;
            lastClass = getClass();
        }
        onFx(() -> {
            editor = kept;
            root = (BorderPane) stage.getScene().getRoot();
            other = (TextField) root.getBottom();
            editor.setDelegate(heard);
            editor.requestFocus();
        });
        onFx(heard.events::clear);
    }

    private void startEditor(boolean mayShare) {
        reuse = null;
        onFx(() -> {
            if (kept != null) {
                kept.dispose();
            }
            kept = new MarkupEditorView();
            editor = kept;
            editor.setDelegate(heard);
            showKept();
        });
        awaitReady(editor);
        Desktop.show(stage);
        evaluate(STOPPED_CLOCK);
        reuse = mayShare ? fx(() -> new EditorReuse(editor)) : null;
    }

    /** In a new root, so that nothing stays that the last test put around the editor. */
    private static void showKept() {
        stage.getScene().setRoot(new BorderPane(kept, null, null, new TextField(), null));
    }

    @AfterEach
    void checkNothingWentWrong() {
        onFx(() -> List.copyOf(Window.getWindows()).stream()
                .filter(window -> window != stage)
                .forEach(Window::hide));
        Fx.checkNothingUncaught();
        assertThat(heard.errors).isEmpty();
        // A test that overrides a callback has put another recorder in its place.
        if (fx(editor::getDelegate) instanceof Recorder replacement) {
            assertThat(replacement.errors).isEmpty();
        }
    }

    protected static MarkupEditorView awaitReady(MarkupEditorView view) {
        return fx(view::whenReady)
                .toCompletableFuture()
                .orTimeout(60, TimeUnit.SECONDS)
                .join();
    }

    /** Replaces the editor by one that the test has made. */
    protected void open(Supplier<MarkupEditorView> make) {
        reuse = null;
        onFx(() -> {
            editor.dispose();
            editor = make.get();
            kept = editor;
            editor.setDelegate(heard);
            root.setCenter(editor);
        });
        awaitReady(editor);
        onFx(editor::requestFocus);
        Fx.awaitLayout(stage.getScene());
        evaluate(STOPPED_CLOCK);
    }

    protected void load(String marked) {
        onFx(() -> Marked.parse(marked).loadInto(editor));
    }

    /** Switches on what a format has beyond the default, and switches off the rest. */
    protected void allow(DocumentFormat format) {
        onFx(() -> {
            editor.getExtensions().setAll(format.getExtensions());
            editor.setTextStylesAllowed(format.isTextStylesAllowed());
            editor.setLayoutAllowed(format.isLayoutAllowed());
            editor.setEmbedsAllowed(format.isEmbedsAllowed());
            editor.setRegionsAllowed(format.isRegionsAllowed());
        });
    }

    /** Laid out at once, because it makes its buttons then, and throws if its page loads before that. */
    protected HTMLEditor showHtmlEditor() {
        return fx(() -> {
            HTMLEditor old = new HTMLEditor();
            root.setTop(old);
            root.applyCss();
            root.layout();
            return old;
        });
    }

    /** Lets a minute pass for the history. */
    protected void pause() {
        evaluate("testTime += 60000");
    }

    protected void expect(String marked) {
        try {
            await(() -> Marked.parse(marked).assertIn(editor));
        } catch (AssertionError e) {
            // A build server may show no more than this message.
            throw new AssertionError(
                    e.getMessage() + "\nlast keys: " + Desktop.lastKeys() + "\nselections: " + heard.selections
                            + "\nerrors: " + heard.errors,
                    e);
        }
    }

    /** Undoes every edit, and then redoes them. */
    protected void assertUndoesTo(String start) {
        onFx(() -> {
            String end = editor.getHtml();
            int undone = 0;
            for (; editor.getSelectionState().canUndo(); undone++) {
                editor.undo();
            }
            assertThat(editor.getHtml()).isEqualTo(start);
            for (; undone > 0; undone--) {
                editor.redo();
            }
            assertThat(editor.getHtml()).isEqualTo(end);
        });
    }

    protected static WebView page(MarkupEditorView view) {
        return (WebView) view.lookup("WebView");
    }

    /** Runs any script in the page. It may change the page, so the next test gets a new editor. */
    protected Object js(String script) {
        reuse = null;
        return evaluate(script);
    }

    private Object evaluate(String script) {
        return fx(() -> page(editor).getEngine().executeScript(script));
    }

    /** Takes an expression that changes nothing. */
    protected double number(String script) {
        return ((Number) evaluate(script)).doubleValue();
    }

    protected int count(String selector) {
        return (int) number("document.querySelectorAll(`" + selector + "`).length");
    }

    protected List<String> texts(String selector) {
        return ((String) evaluate(
                        "[...document.querySelectorAll(`" + selector + "`)].map(e => e.textContent).join('\\n')"))
                .lines()
                .toList();
    }

    protected String style(String selector, String property) {
        return (String) evaluate("getComputedStyle(document.querySelector(`" + selector + "`))['" + property + "']");
    }

    /** A point on the screen, as fractions of an element's width and height. */
    protected Point2D point(String selector, double across, double down) {
        String element = "document.querySelector(`" + selector + "`)";
        String box = element + ".getBoundingClientRect()";
        // An image has no size until another thread has read its file.
        await(() -> assertThat(evaluate(element + ".closest('.markup-image')?.offsetWidth !== 0"))
                .isEqualTo(true));
        double x = number(box + ".left + " + box + ".width * " + across);
        double y = number(box + ".top + " + box + ".height * " + down);
        return fx(() -> page(editor).localToScreen(x * editor.getZoom(), y * editor.getZoom()));
    }

    /** The point on the screen of a document position. */
    protected Point2D point(int position) {
        double x = number("MU.view.coordsAtPos(" + position + ").left");
        double y = number("MU.view.coordsAtPos(" + position + ").top") + 8;
        return fx(() -> page(editor).localToScreen(x, y));
    }

    /** Searches all windows, popups included. */
    protected static NodeQuery lookup(String selector) {
        return fx(() -> new FxRobot().lookup(selector));
    }

    protected static <T extends Node> T find(String selector) {
        await(() -> assertThat(lookup(selector).queryAll()).as(selector).isNotEmpty());
        return lookup(selector).query();
    }

    protected static Path png(Path file, int width, int height) throws IOException {
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, 0xff3366cc);
        return Files.write(file, ImageData.ofPixels(width, height, pixels).bytes());
    }
}
