package org.markupfx.control.internal.features.content;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.StringProperty;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;

/** The editor's {@code html} and {@code markdown} properties. */
public final class DocumentProperties {
    private final Engine engine;
    private final DocumentContent content;
    private final DocumentLoader loader;
    private Runnable beforeReading = () -> {};
    private final DocumentProperty html;
    private final DocumentProperty markdown;

    public DocumentProperties(
            Object bean, Engine engine, EditorState state, DocumentContent content, DocumentLoader loader) {
        this.engine = engine;
        this.content = content;
        this.loader = loader;
        html = property(bean, "html", content::savedHtml, text -> loader.setHtml(text, true));
        markdown = property(bean, "markdown", content::markdown, text -> loader.setMarkdown(text, true));
        state.onEdit(this::fireChange);
        markdown.watched().addListener((unused, old, now) -> content.prepareMarkdown());
        loader.onChange(change -> {
            if (markdown.watched().get()) {
                content.prepareMarkdown();
            }
            if (change == DocumentLoader.Change.CLEANED) {
                html.fireCleaned();
                markdown.fireCleaned();
            } else {
                fireChange();
            }
        });
    }

    private DocumentProperty property(Object bean, String name, Supplier<String> get, Consumer<String> set) {
        return new DocumentProperty(bean, name, new DocumentProperty.Document() {
            @Override
            public String text() {
                engine.checkThread();
                beforeReading.run();
                return get.get();
            }

            @Override
            public void replace(String text) {
                if (!engine.isDisposed()) {
                    set.accept(text);
                }
            }

            @Override
            public void restart() {
                loader.restart();
            }
        });
    }

    /** For whoever holds edits that the document does not have yet. */
    public void setBeforeReading(Runnable work) {
        beforeReading = work;
    }

    private void fireChange() {
        html.fireChange();
        markdown.fireChange();
    }

    public StringProperty html() {
        return html;
    }

    public StringProperty markdown() {
        return markdown;
    }

    /** Call it before the page goes, so that what is bound to the properties keeps the document. */
    public void keepLastValue() {
        content.cache().refresh();
        content.revisions().current();
        html.unbind();
        markdown.unbind();
    }
}
