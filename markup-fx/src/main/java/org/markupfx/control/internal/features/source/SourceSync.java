package org.markupfx.control.internal.features.source;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.features.content.DocumentContent;
import org.markupfx.control.internal.features.content.RetainedRules;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.SourceSyntax;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.Slips;
import org.markupfx.core.internal.markdown.MarkdownReader;

/** Writes the document as source, and takes an edited source back into it. Each visit to the source is one undo step. */
public final class SourceSync {
    /** {@code caret} is an offset in the text. */
    public record Written(String text, int caret) {}

    /** What became of a source. {@code problem} says why the document did not take it, and is null if it did. */
    public record Outcome(
            Map<DroppedContent, Integer> dropped, @Nullable String problem) {
        public static final Outcome WHOLE = new Outcome(Map.of(), null);
    }

    /** Letters, so that Markdown reads the signs around it as it does around a word. */
    private static final String CARET = "markupfxcaret";

    private static final Pattern HTML_LINE_START =
            Pattern.compile("\\s*+(?:<(?:p|h[1-6]|div|figcaption|summary|pre)\\b[^>]*+>)?");
    private static final Pattern HTML_LINE_END = Pattern.compile("</(?:p|h[1-6]|div|figcaption|summary|pre)>\\s*+$");
    private static final Pattern MARKDOWN_LINE_START = Pattern.compile("(?:[\\s>#|]|(?:[-+*]|\\d++[.)]|\\[[ xX]]) )*+");

    private final Engine engine;
    private final EditorState state;
    private final DocumentContent content;
    private final RetainedRules format;
    private final HostSettings settings;
    private final FoldedFiles files = new FoldedFiles();
    private SourceSyntax syntax = SourceSyntax.HTML;
    private ShownSource written = new ShownSource("", files);
    private String htmlAtStart = "";
    /** The document as the text last left it. */
    private String lastHtml = "";

    private int revisionAtStart;
    private boolean hasStep;

    public SourceSync(
            Engine engine, EditorState state, DocumentContent content, RetainedRules format, HostSettings settings) {
        this.engine = engine;
        this.state = state;
        this.content = content;
        this.format = format;
        this.settings = settings;
    }

    public void documentChanged() {
        files.forgetOld();
    }

    /** Starts a visit. */
    public Written write(SourceSyntax wanted) {
        boolean isHtml = wanted == SourceSyntax.HTML;
        ShownSource source = new ShownSource(isHtml ? content.prettyHtml(content.html()) : content.markdown(), files);
        String text = source.text();
        String marked = Objects.requireNonNullElse(engine.now().htmlWithCaret(CARET), "");
        int caret = source.shown(isHtml ? content.prettyHtml(marked) : content.markdownOf(marked))
                .indexOf(CARET);
        syntax = wanted;
        written = source;
        htmlAtStart = content.html();
        lastHtml = htmlAtStart;
        revisionAtStart = content.revisions().current();
        hasStep = false;
        return new Written(text, Math.max(0, Math.min(caret, text.length())));
    }

    /** The document as the text last left it, written as a source would be. */
    public String lastText() {
        return written.shown(syntax == SourceSyntax.HTML ? content.prettyHtml(lastHtml) : content.markdownOf(lastHtml));
    }

    /** Makes the document what the text says. */
    public Outcome apply(String text) {
        String source = written.restore(text);
        // Reading it again could change what the source cannot say, such as an empty line in Markdown mode.
        if (source.equals(written.source())) {
            return replace(htmlAtStart, revisionAtStart, Map.of());
        }
        if (FoldedFiles.countIn(source) > FoldedFiles.countIn(written.source())) {
            return new Outcome(Map.of(), settings.labels().get("source.unknown-file"));
        }
        CleanDocument document;
        int strayTags;
        try {
            document = read(source);
            Limit.CHARACTERS.check(document.html().length());
            Slips slips = syntax == SourceSyntax.HTML ? Slips.in(source) : Slips.NONE;
            // Those that the host's own markup has are not the writer's.
            Slips old = slips.equals(Slips.NONE) ? slips : Slips.in(written.source());
            if (slips.isUnclosed() && !old.isUnclosed()) {
                return new Outcome(Map.of(), settings.labels().get("source.unclosed"));
            }
            strayTags = slips.strayTags() - old.strayTags();
        } catch (Limit.Exceeded e) {
            return new Outcome(Map.of(), String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            // A function of the host's has failed, which is told as a listener's failure is.
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            return new Outcome(Map.of(), e.toString());
        }
        int revision = syntax == SourceSyntax.HTML
                ? revisionAtStart
                : content.revisions().add(source, format.get(), hasStep);
        Map<DroppedContent, Integer> dropped = new TreeMap<>(document.dropped());
        if (strayTags > 0) {
            dropped.merge(DroppedContent.HIDDEN_CONTENT, strayTags, Integer::sum);
        }
        return replace(document.html(), revision, dropped);
    }

    private Outcome replace(String html, int revision, Map<DroppedContent, Integer> dropped) {
        long edits = state.edits();
        boolean isTaken = engine.now().replaceDocument(html, revision, hasStep);
        hasStep |= state.edits() != edits;
        lastHtml = content.html();
        return isTaken
                ? new Outcome(dropped, null)
                : new Outcome(Map.of(), settings.labels().get("source.refused"));
    }

    /** Takes back all of this visit's edits. */
    public void discard() {
        replace(htmlAtStart, revisionAtStart, Map.of());
    }

    private CleanDocument read(String source) {
        return content.cleaner()
                .read(syntax == SourceSyntax.HTML ? source : MarkdownReader.render(source, format.get()));
    }

    /** For a text that the document has taken. */
    public void moveCaret(String text, int offset) {
        int at = placeForMark(text, offset);
        try {
            engine.now()
                    .moveCaretTo(
                            CARET,
                            read(written.restore(text.substring(0, at) + CARET + text.substring(at)))
                                    .html());
        } catch (Limit.Exceeded e) {
            // The mark has made it too long, and the caret stays.
        }
    }

    /** The mark must not break a tag, or the signs that start a line of Markdown. */
    private int placeForMark(String text, int offset) {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int lineEnd = (text + "\n").indexOf('\n', offset);
        String line = text.substring(lineStart, lineEnd);
        int column = offset - lineStart;
        int tagStart = line.lastIndexOf('<', column - 1);
        int tagEnd = tagStart < 0 ? -1 : line.indexOf('>', tagStart);
        column = tagEnd >= column ? tagEnd + 1 : column;
        Matcher start = (syntax == SourceSyntax.HTML ? HTML_LINE_START : MARKDOWN_LINE_START).matcher(line);
        Matcher end = HTML_LINE_END.matcher(line);
        int first = start.lookingAt() ? start.end() : 0;
        return lineStart + Math.max(first, Math.min(column, end.find() ? end.start() : line.length()));
    }
}
