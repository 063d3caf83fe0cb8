package org.markupfx.viewer.internal.nodes;

import static java.util.Objects.requireNonNullElse;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.emoji.Emoji;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.TextStyle;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.pictures.PictureNode;

/** Makes the nodes of a leaf's text, and knows which of the leaf's characters each of them shows. */
final class Spans implements Inline.Visitor<Boolean> {
    /**
     * @param shown its characters in the leaf
     * @param drawn its characters in the {@link Flow}
     */
    private record Span(Range shown, Range drawn, Node node) {}

    /** A box behind some text, such as that of inline code. Its range is in the flow. */
    record Backdrop(Range range, String styleClass, Layout layout) {}

    private static final Map<Format, String> FORMAT_CLASSES = new EnumMap<>(Map.of(
            Format.BOLD, "markup-bold",
            Format.ITALIC, "markup-italic",
            Format.UNDERLINE, "markup-underline",
            Format.STRIKE, "markup-strike",
            Format.CODE, "markup-code",
            Format.SUBSCRIPT, "markup-sub",
            Format.SUPERSCRIPT, "markup-sup"));

    final List<Node> nodes = new ArrayList<>();
    final List<Backdrop> backdrops = new ArrayList<>();

    private final List<Span> spans = new ArrayList<>();
    private final ViewContext context;
    private final Leaf leaf;
    private final String lineStart;
    private int shown;
    private int drawn;

    /**
     * A flow that runs from the right has other coordinates in each JavaFX release. So every flow runs from the left, and Unicode's
     * marks at the start of each line give the text its direction.
     */
    Spans(Leaf leaf, ViewContext context, boolean isRightToLeft, List<ViewContext.Token> tokens) {
        this.leaf = leaf;
        this.context = context;
        String text = leaf.text();
        lineStart = isRightToLeft
                ? "\u200e\u202b"
                : Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? "\u200e" : "";
        startLine();
        if (tokens.isEmpty()) {
            for (int i = 0; i < leaf.content().size(); i++) {
                add(leaf.content().get(i), !isBoxed(i - 1) && isBoxed(i), isBoxed(i) && !isBoxed(i + 1));
            }
        } else {
            for (ViewContext.Token token : tokens) {
                addText(text.substring(shown, token.range().from()), Marks.NONE, null);
                addText(text.substring(shown, token.range().to()), Marks.NONE, token.styleClass());
            }
            addText(text.substring(shown), Marks.NONE, null);
        }
        if (nodes.stream().noneMatch(Text.class::isInstance)) {
            // It gives the line the height of the font.
            add(textOf("", Marks.NONE, null, null), 0, 0);
        }
    }

    int drawnLength() {
        return drawn;
    }

    private void startLine() {
        if (!lineStart.isEmpty()) {
            add(textOf(lineStart, Marks.NONE, null, null), 0, lineStart.length());
        }
    }

    private boolean isBoxed(int index) {
        Marks marks = index >= 0 && index < leaf.content().size()
                ? leaf.content().get(index).marks()
                : Marks.NONE;
        return marks.keyboard() || marks.has(Format.CODE) || marks.isInButton();
    }

    /** A text has no padding, so a box around it gets its room from these. */
    private void addSpacer() {
        Region spacer = new Region();
        spacer.getStyleClass().add("markup-spacer");
        add(spacer, 0, 1);
    }

    private void add(Inline inline, boolean opensBox, boolean closesBox) {
        int from = drawn;
        if (opensBox) {
            addSpacer();
        }
        inline.accept(this);
        boolean isText = !nodes.isEmpty() && nodes.get(nodes.size() - 1) instanceof Text;
        if (closesBox) {
            addSpacer();
        }
        Marks marks = inline.marks();
        Marks.Link link = marks.link();
        CssColor highlight = marks.style().highlight();
        if (link != null && !link.layout().isEmpty()) {
            addBackdrop(from, "markup-button", link.layout());
        }
        marks.extensions().forEach(mark -> addBackdrop(from, mark.styleClass(), Layout.NONE));
        if (inline instanceof Inline.ExtensionAtom atom && isText) {
            addBackdrop(from, atom.tag().styleClass(), Layout.NONE);
        }
        if (highlight != null) {
            addBackdrop(from, "markup-highlight", Layout.NONE.with(LayoutProperty.BACKGROUND_COLOR, highlight.css()));
        }
        if (marks.keyboard() || marks.has(Format.CODE) || inline instanceof Inline.Source) {
            addBackdrop(
                    from,
                    marks.keyboard() ? "markup-key" : inline instanceof Inline.Source ? "markup-source" : "markup-code",
                    Layout.NONE);
        }
    }

    /** It continues one like it that ends here. */
    private void addBackdrop(int from, String styleClass, Layout layout) {
        int start = from;
        for (Iterator<Backdrop> each = backdrops.iterator(); each.hasNext(); ) {
            Backdrop earlier = each.next();
            if (earlier.range.to() == from && earlier.styleClass.equals(styleClass) && earlier.layout.equals(layout)) {
                start = earlier.range.from();
                each.remove();
            }
        }
        backdrops.add(new Backdrop(new Range(start, drawn), styleClass, layout));
    }

    private boolean add(Node node, int shownLength, int drawnLength) {
        spans.add(new Span(new Range(shown, shown + shownLength), new Range(drawn, drawn + drawnLength), node));
        shown += shownLength;
        drawn += drawnLength;
        return nodes.add(node);
    }

    private boolean addText(String text, Marks marks, @Nullable String styleClass) {
        int at = 0;
        for (MatchResult emoji : Emoji.in(text)) {
            EmojiNode picture = EmojiNode.of(emoji.group());
            if (picture != null) {
                addLetters(text.substring(at, emoji.start()), marks, styleClass);
                new OwnStyle(picture, context.colors())
                        .font(null, marks.style().size())
                        .apply();
                add(picture, emoji.group().length(), 1);
                at = emoji.end();
            }
        }
        addLetters(text.substring(at), marks, styleClass);
        return true;
    }

    private void addLetters(String text, Marks marks, @Nullable String styleClass) {
        int lineEnd = lineStart.isEmpty() ? 0 : text.indexOf('\n') + 1;
        String line = lineEnd > 0 ? text.substring(0, lineEnd) : text;
        String family = FontChoice.cjkFamilyFor(line).orElse(null);
        int at = 0;
        for (MatchResult run : family == null
                ? List.<MatchResult>of()
                : FontChoice.CJK.matcher(line).results().toList()) {
            addRun(line.substring(at, run.start()), marks, styleClass, null);
            addRun(run.group(), marks, styleClass, family);
            at = run.end();
        }
        addRun(line.substring(at), marks, styleClass, null);
        if (lineEnd > 0) {
            startLine();
            addLetters(text.substring(lineEnd), marks, styleClass);
        }
    }

    private void addRun(String text, Marks marks, @Nullable String styleClass, @Nullable String family) {
        for (String run : text.isEmpty() ? List.<String>of() : TextRuns.of(text, !lineStart.isEmpty())) {
            if (TextRuns.isUndrawn(run)) {
                shown += run.length();
            } else {
                add(textOf(run, marks, styleClass, family), run.length(), run.length());
            }
        }
    }

    private Text textOf(String letters, Marks marks, @Nullable String styleClass, @Nullable String family) {
        // JavaFX takes a carriage return for a line end, and the engine for a space.
        Text text = new Text(letters.replace('\r', ' '));
        text.setVisible(!TextRuns.isUnseen(letters));
        List<String> classes = new ArrayList<>(List.of("markup-text"));
        for (Format format : marks.formats() == 0 ? Set.<Format>of() : FORMAT_CLASSES.keySet()) {
            if (marks.has(format)) {
                classes.add(FORMAT_CLASSES.get(format));
            }
        }
        Marks.Link link = marks.link();
        if (link != null) {
            classes.add("markup-link");
        }
        if (marks.keyboard()) {
            classes.add("markup-key");
        }
        marks.extensions().forEach(mark -> classes.add(mark.styleClass()));
        if (styleClass != null) {
            classes.add(styleClass);
        }
        text.getStyleClass().setAll(classes);
        TextStyle style = marks.style();
        Layout button = link == null ? Layout.NONE : link.layout();
        new OwnStyle(text, context.colors())
                .font(style.family(), style.size())
                .family(family)
                .add("-fx-font-weight", style.normalWeight() && !marks.has(Format.BOLD) ? "normal" : null)
                .add("-fx-underline", button.has(LayoutProperty.TEXT_DECORATION) ? "false" : null)
                .textColor(
                        "-fx-fill",
                        style.color() == null && button.has(LayoutProperty.COLOR)
                                ? new CssColor(button.get(LayoutProperty.COLOR))
                                : style.color())
                .inkFor(style.highlight() == null ? button.background() : style.highlight())
                .apply();
        return text;
    }

    @Override
    public Boolean visit(Inline.Text text) {
        String letters = text.text();
        boolean endsParagraph = leaf.block() instanceof Block.Paragraph
                && shown + letters.length() == leaf.text().length();
        // In the editor, the spaces at the end hang over the edge. JavaFX would give them lines.
        int kept = endsParagraph
                ? Math.min(letters.length(), letters.stripTrailing().length() + 1)
                : letters.length();
        addText(letters.substring(0, kept), text.marks(), null);
        shown += letters.length() - kept;
        return true;
    }

    @Override
    public Boolean visit(Inline.Break lineBreak) {
        return addText("\n", Marks.NONE, null);
    }

    @Override
    public Boolean visit(Inline.Image image) {
        String alt = requireNonNullElse(image.alt(), "");
        Text description = textOf(
                alt.isBlank() ? context.labels().get("image.missing") : alt,
                Marks.NONE.withLink(image.marks().link()),
                "markup-muted",
                null);
        return add(
                new PictureNode(image, context.pictures(), description, context.documentSetAt()),
                Leaf.textOf(image).length(),
                1);
    }

    @Override
    public Boolean visit(Inline.Embed embed) {
        TextFlow card = new TextFlow(textOf(Leaf.textOf(embed), Marks.NONE, null, null));
        card.getStyleClass().add("markup-embed");
        return add(new InlineBox(card), Leaf.textOf(embed).length(), 1);
    }

    @Override
    public Boolean visit(Inline.Anchor anchor) {
        return false;
    }

    @Override
    public Boolean visit(Inline.Source source) {
        return addText(source.text(), source.marks(), "markup-source");
    }

    @Override
    public Boolean visit(Inline.Formula formula) {
        return addText(formula.text(), formula.marks(), "markup-formula");
    }

    @Override
    public Boolean visit(Inline.FootnoteReference reference) {
        return addText(reference.text(), reference.marks(), "markup-footnote-ref");
    }

    @Override
    public Boolean visit(Inline.ExtensionAtom atom) {
        int length = Leaf.textOf(atom).length();
        Node node = context.nodeFor(atom.tag(), atom.text(), leaf.start() + shown, length);
        return node != null
                ? add(new InlineBox(node), length, 1)
                : addText(
                        atom.text().isEmpty() ? "\u00a0" : atom.text(),
                        atom.marks(),
                        atom.tag().styleClass());
    }

    /** A position within a picture or emoji counts as its end, or with {@code forward} false as its start. */
    int toDrawn(int position, boolean forward) {
        for (Span span : spans) {
            if (position < span.shown.to()) {
                int within = Math.max(0, position - span.shown.from());
                return span.node instanceof Text
                        ? span.drawn.from() + within
                        : within > 0 && forward ? span.drawn.to() : span.drawn.from();
            }
        }
        return drawn;
    }

    Range toDrawn(Range range) {
        return range.isEmpty() ? Range.NONE : new Range(toDrawn(range.from(), false), toDrawn(range.to(), true));
    }

    int toShown(int offset) {
        for (Span span : spans) {
            if (offset < span.drawn.to()) {
                return Math.min(span.shown.to(), span.shown.from() + offset - span.drawn.from());
            }
        }
        return shown;
    }

    /** In the flow, the pictures and the host's nodes that a range has. They hide what is drawn behind the text. */
    List<Range> opaqueIn(Range range) {
        return spans.stream()
                .filter(span -> span.node instanceof PictureNode || span.node instanceof InlineBox)
                .filter(span ->
                        !range.within(span.shown.from(), span.shown.length()).isEmpty())
                .map(Span::drawn)
                .toList();
    }
}
