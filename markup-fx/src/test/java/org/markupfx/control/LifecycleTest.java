package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.web.WebEngine;
import javafx.stage.Modality;
import javafx.stage.Stage;
import netscape.javascript.JSObject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.NewEditor;
import org.markupfx.control.support.Recorder;

@NewEditor
class LifecycleTest extends EditorFixture {
    @Test
    void movingTheViewOrReplacingItsSkinKeepsDocumentAndHistory() {
        Desktop.keys("a");
        Stage window = fx(() -> {
            root.setCenter(null);
            Stage made = new Stage();
            made.setScene(new Scene(new TabPane(new Tab("one", editor), new Tab("two", new Label())), 500, 300));
            return made;
        });
        Desktop.show(window);
        onFx(() -> {
            editor.setSkin(new MarkupEditorSkin(editor));
            editor.requestFocus();
        });
        Desktop.keys("ctrl+b b");
        expect("<p>a<strong>b|</strong></p>");
        Desktop.keys("ctrl+z ctrl+z");
        expect("<p>|</p>");
    }

    @Test
    void aDisposedEditorFailsClearlyAndIsCollectable() {
        MarkupToolbar toolbar = fx(MarkupToolbar::new);
        MarkupMenu menu = fx(MarkupMenu::new);
        SearchBar bar = fx(SearchBar::new);
        CustomAction action = CustomAction.builder("Shared", view -> {}).build();
        WeakReference<MarkupEditorView> gone = new WeakReference<>(useAndDispose(toolbar, menu, bar, action));
        Desktop.click(other);
        await(() -> {
            System.gc();
            assertThat(gone.get()).isNull();
        });
        Stream.of(toolbar, menu, bar, action).forEach(Reference::reachabilityFence);
    }

    private MarkupEditorView useAndDispose(MarkupToolbar toolbar, MarkupMenu menu, SearchBar bar, CustomAction action) {
        MarkupEditorView view = awaitReady(fx(MarkupEditorView::new));
        onFx(() -> {
            toolbar.getEditors().add(view);
            menu.getEditors().add(view);
            bar.setEditor(view);
            view.getCustomActions().add(action);
            root.setTop(new VBox(new MenuBar(menu.getFormatMenu()), toolbar, bar));
            root.setCenter(view);
            view.requestFocus();
        });
        Desktop.keys("a ctrl+k");
        onFx(() -> {
            view.dispose();
            view.dispose();
            for (Runnable call : List.<Runnable>of(view::getHtml, view::undo, view::paste, view::getSelection)) {
                assertThatThrownBy(call::run)
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageContaining("disposed");
            }
            assertThat(view.htmlProperty().get()).isEqualTo("<p>a</p>");
            root.setCenter(null);
        });
        return view;
    }

    @Test
    void disposingBeforeReadyFailsWhatWaits() {
        onFx(() -> {
            MarkupEditorView view = new MarkupEditorView();
            CompletionStage<String> call = view.callScript("any");
            view.dispose();
            assertThat(view.whenReady()).isCompletedExceptionally();
            assertThat(call).isCompletedExceptionally();
        });
    }

    @Test
    void tenEditorsDoNotDisturbEachOther() {
        List<MarkupEditorView> views =
                fx(() -> Stream.generate(MarkupEditorView::new).limit(10).toList());
        onFx(() -> root.setCenter(new HBox(views.toArray(Node[]::new))));
        for (int i = 0; i < views.size(); i++) {
            onFx(awaitReady(views.get(i))::requestFocus);
            Desktop.keys(i == 3 ? "ctrl+b 3" : i == 4 ? "x ctrl+z 4" : "" + i);
        }
        onFx(() -> {
            assertThat(views.stream()
                            .map(view -> view.getHtml().replaceAll("</?p>", ""))
                            .collect(joining()))
                    .isEqualTo("012<strong>3</strong>456789");
            views.forEach(MarkupEditorView::dispose);
        });
    }

    private void onInput(Consumer<MarkupEditorView> reaction) {
        onFx(() -> editor.setDelegate(new Recorder() {
            @Override
            public void markupInput(MarkupEditorView view) {
                reaction.accept(view);
            }
        }));
    }

    @Test
    void aDelegateMayThrowOrCallBackIn() {
        onInput(view -> {
            if (view.getText().endsWith("(")) {
                view.insertText(")");
            }
            throw new IllegalStateException("thrown on purpose");
        });
        Desktop.type("a(b");
        expect("<p>a()b|</p>");
    }

    @Test
    void aDelegateMayOpenAModalDialog() {
        Stage dialog = fx(() -> {
            Stage made = new Stage();
            made.initOwner(stage);
            made.initModality(Modality.APPLICATION_MODAL);
            made.setScene(new Scene(new Label("modal"), 220, 220));
            return made;
        });
        onInput(view -> {
            view.setDelegate(heard);
            dialog.showAndWait();
            view.insertText("c");
        });
        Desktop.run("key", "a");
        await(() -> assertThat(dialog.isFocused()).isTrue());
        Fx.awaitLayout(stage.getScene());
        onFx(() -> editor.insertText("b"));
        onFx(dialog::close);
        await(() -> assertThat(stage.isFocused()).isTrue());
        Desktop.keys("d");
        expect("<p>abcd|</p>");
    }

    @Test
    void aDelegateMayDisposeTheEditor() {
        onInput(MarkupEditorView::dispose);
        Desktop.keys("a b ctrl+b");
        assertThat(fx(() -> editor.htmlProperty().get())).isEqualTo("<p>a</p>");
    }

    /** When Java collects its handle of a closed page's object, JavaFX releases whatever is now at that address. */
    @Test
    @Tag("slow")
    void handlesOfAClosedPageDoNotCutOffANewEditor() {
        List<Object> handles = new ArrayList<>();
        WebEngine closed = fx(WebEngine::new);
        onFx(() -> {
            JSObject arrays = (JSObject) closed.executeScript("Array.from({ length: 100000 }, () => [])");
            IntStream.range(0, 100_000).forEach(index -> handles.add(arrays.getSlot(index)));
            closed.loadContent("<title>other</title>");
        });
        await(() -> assertThat(closed.getTitle()).isEqualTo("other"));
        collectGarbage();
        List<MarkupEditorView> views = Stream.generate(() -> awaitReady(fx(MarkupEditorView::new)))
                .limit(3)
                .toList();
        handles.clear();
        collectGarbage();
        for (MarkupEditorView view : views) {
            onFx(() -> view.insertText("a"));
            assertThat(fx(view::getHtml)).isEqualTo("<p>a</p>");
            onFx(view::dispose);
        }
    }

    /** JavaFX releases handles, and runs the page's collector, on its thread after the JVM's has run. */
    private void collectGarbage() {
        for (int round = 0; round < 3; round++) {
            System.gc();
            Fx.awaitLayout(root.getScene());
        }
    }
}
