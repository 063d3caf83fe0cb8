package org.markupfx.viewer;

import static java.util.Objects.requireNonNullElse;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.html.SavedMarkup;
import org.markupfx.core.internal.markdown.MarkdownReader;
import org.markupfx.core.internal.markdown.MarkdownSaver;
import org.markupfx.core.internal.markdown.MarkdownStream;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Signal;
import org.markupfx.viewer.internal.document.Target;
import org.markupfx.viewer.internal.document.Tasks;
import org.markupfx.viewer.internal.layout.Cells;

/** A viewer's source, as HTML or as Markdown. It reads that into the {@link Document} whenever it is set, or grows. */
final class ViewerContent {
    static final Logger LOG = System.getLogger("org.markupfx.viewer");

    /** A stream that is silent for so long is shown as it stands, since its host may never say that it has ended. */
    private static final Duration SILENCE = Duration.seconds(2);

    final Document document = new Document();

    /** Fires when the host has set a document. */
    final Signal wasSet = new Signal();

    final Source html;
    final Source markdown;

    private final Node viewer;
    private final BooleanSupplier followsEnd;
    private FormatRules rules = FormatRules.DEFAULT;
    private Source shown;

    /** With the host's metadata, which is not shown. */
    private List<Block> blocks = document.blocks();

    private boolean isGrowing;

    /** What the cell around the viewer stood for when the document was set. */
    private @Nullable Object item;

    private long setAt = System.nanoTime();
    private @Nullable MarkdownStream stream;
    private @Nullable PauseTransition silence;

    /** While {@code followsEnd}, a bound text that grows is taken for a stream. */
    ViewerContent(Node bean, BooleanSupplier followsEnd) {
        viewer = bean;
        this.followsEnd = followsEnd;
        html = new Source(bean, "html");
        markdown = new Source(bean, "markdown");
        shown = html;
    }

    FormatRules rules() {
        return rules;
    }

    void noteItem() {
        item = Cells.itemOf(viewer);
    }

    /** Another item's document is another document, however alike their texts are. */
    private boolean isForAnotherItem() {
        return item != null && !item.equals(Cells.itemOf(viewer));
    }

    long setAt() {
        return setAt;
    }

    void setFormat(DocumentFormat format) {
        rules = new FormatRules(
                format.getExtensions(),
                format.isTextStylesAllowed(),
                format.isLayoutAllowed(),
                format.isEmbedsAllowed(),
                format.isRegionsAllowed(),
                format.isFormulasAllowed(),
                format.isMarkdownMode(),
                format.getLinkSchemes());
        String text = shown.get();
        stream = null;
        showOrClear(shown, text);
    }

    private List<Block> read(Source source, String text) {
        return text.isEmpty()
                ? List.of(Block.Paragraph.EMPTY)
                : HtmlCleaner.forLoading()
                        .withFormat(rules)
                        .read(source == html ? text : MarkdownReader.render(text, rules))
                        .blocks();
    }

    private void show(Source source, String text, List<Block> read) {
        boolean hasGrown = source.isBound() && source.growsInto(text);
        stopStream();
        shown = source;
        source.text = text;
        blocks = read;
        setAt = System.nanoTime();
        if (hasGrown) {
            grow(read);
        } else {
            document.replace(Blocks.withoutMetadata(read), isForAnotherItem());
        }
        noteItem();
        wasSet.fire();
    }

    /** For where there is no caller to throw to. The old document must not stay, as it would be taken for the new one. */
    private void showOrClear(Source source, String text) {
        List<Block> read;
        try {
            read = read(source, text);
        } catch (Limit.Exceeded e) {
            LOG.log(Level.WARNING, "A document is not shown", e);
            read = read(source, "");
        }
        show(source, text, read);
    }

    void append(String piece) {
        if (!Platform.isFxApplicationThread()) {
            throw new IllegalStateException(
                    "appendMarkdown must be called on the JavaFX thread. Use Platform.runLater.");
        }
        if (markdown.isBound()) {
            throw new IllegalStateException("Nothing can be appended while the markdown property is bound");
        }
        if (shown != markdown) {
            markdown.set("");
        }
        addToStream(piece);
        markdown.tellListeners();
    }

    private void addToStream(String piece) {
        MarkdownStream going = stream == null ? new MarkdownStream(markdown.get(), rules) : stream;
        List<Block> longer = going.append(piece);
        stream = going;
        markdown.isBehindStream = true;
        grow(longer);
        if (silence == null) {
            silence = new PauseTransition(SILENCE);
            silence.setOnFinished(event -> showStreamAsItStands());
        }
        silence.playFromStart();
    }

    void showStreamAsItStands() {
        if (stream == null || silence == null) {
            return;
        }
        silence.stop();
        try {
            blocks = read(markdown, markdown.get());
            grow(blocks);
        } catch (Limit.Exceeded e) {
            LOG.log(Level.WARNING, "The end of a stream is not shown", e);
        }
    }

    private void grow(List<Block> longer) {
        isGrowing = true;
        try {
            document.extend(Blocks.withoutMetadata(longer));
        } finally {
            isGrowing = false;
        }
    }

    /** Whether the change that the document is telling of adds to its end. */
    boolean isGrowing() {
        return isGrowing;
    }

    private void stopStream() {
        markdown.get();
        stream = null;
        if (silence != null) {
            silence.stop();
        }
    }

    TaskEvent toggling(Branch item) {
        int index = Target.allIn(document.root()).stream()
                .filter(each -> each.kind() == Target.Kind.TASK)
                .map(Target::part)
                .toList()
                .indexOf(item);
        String changed =
                HtmlWriter.write(Tasks.withToggled(stream == null ? blocks : read(markdown, markdown.get()), index));
        return new TaskEvent(
                index,
                Boolean.FALSE.equals(((Block.Item) item.source()).checked()),
                shown == html ? SavedMarkup.of(changed, rules) : MarkdownSaver.save(changed, markdown.get(), rules));
    }

    /** The property for one of the two syntaxes. Null counts as empty. */
    final class Source extends SimpleStringProperty {
        /** What is shown, or was when the other property was set. */
        private String text = "";

        /** A stream's text is joined only when it is asked for, as that takes longer than reading a piece. */
        private boolean isBehindStream;

        /** An empty text can grow. Null, as in a cell without an item, cannot. */
        private boolean hasBoundText;

        private Source(Object bean, String name) {
            super(bean, name, "");
        }

        @Override
        public String get() {
            super.get();
            if (isBehindStream && stream != null) {
                text = stream.text();
            }
            isBehindStream = false;
            return text;
        }

        private void tellListeners() {
            fireValueChangedEvent();
        }

        @Override
        public void set(@Nullable String value) {
            if (isBound()) {
                // It throws.
                super.set(value);
            }
            String wanted = requireNonNullElse(value, "");
            boolean isChanged = !wanted.equals(get());
            if (isChanged || shown != this || isForAnotherItem()) {
                show(this, wanted, read(this, wanted));
            } else {
                showStreamAsItStands();
            }
            if (isChanged) {
                fireValueChangedEvent();
            }
        }

        /** Only a binding gets here. */
        @Override
        protected void invalidated() {
            String value = super.get();
            take(requireNonNullElse(value, ""));
            hasBoundText = value != null;
        }

        private void take(String wanted) {
            if (followsEnd.getAsBoolean() && growsInto(wanted) && Platform.isFxApplicationThread()) {
                try {
                    addToStream(wanted.substring(get().length()));
                    return;
                } catch (Limit.Exceeded tooLarge) {
                    // Reading all of it fails likewise, and reports that.
                }
            }
            if (!wanted.equals(get()) || shown != this || isForAnotherItem()) {
                showOrClear(this, wanted);
            }
        }

        @Override
        public void bind(ObservableValue<? extends String> source) {
            hasBoundText = false;
            super.bind(source);
        }

        private boolean growsInto(String other) {
            String now = get();
            return this == markdown
                    && shown == this
                    && hasBoundText
                    && !isForAnotherItem()
                    && other.length() > now.length()
                    && other.startsWith(now);
        }
    }
}
