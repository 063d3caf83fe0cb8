package org.markupfx.core.internal.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Extension;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.ExtensionTag;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.TextStyle;
import org.markupfx.core.internal.model.Texts;

/** Reads a parsed page into blocks. An element that it does not know gives its content, so that no text is lost. */
final class BlockReader {
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "blockquote",
            "body",
            "caption",
            "center",
            "dd",
            "details",
            "dialog",
            "dir",
            "div",
            "dl",
            "dt",
            "fieldset",
            "figcaption",
            "figure",
            "footer",
            "form",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "hgroup",
            "hr",
            "legend",
            "li",
            "listing",
            "main",
            "menu",
            "nav",
            "ol",
            "p",
            "plaintext",
            "pre",
            "search",
            "section",
            "summary",
            "table",
            "tbody",
            "td",
            "tfoot",
            "th",
            "thead",
            "tr",
            "ul",
            "xmp");
    /** The indentation of one level in Word and Google Docs. */
    private static final int POINTS_PER_INDENT = 36;

    private final boolean exact;
    private final Losses losses;
    private final FormatRules format;
    private final ExtensionTags extensions;
    private final InlineReader inlines;
    private final Set<String> regionIds = new HashSet<>();
    /** Only here can a region stand. */
    private final Flow top = new Flow();

    private Set<String> linkedAnchors = Set.of();
    private @Nullable Context inBody;
    private int nextOfBody;
    private int leafBlocks;

    BlockReader(boolean exact, FormatRules format, Function<String, Optional<String>> images, Losses losses) {
        this.exact = exact;
        this.losses = losses;
        this.format = format;
        extensions = new ExtensionTags(format.extensions(), losses);
        inlines = new InlineReader(exact, format.links(), images, losses);
    }

    /** Blocks being gathered, and the loose text that has not yet become one. */
    private final class Flow {
        final List<Block> blocks = new ArrayList<>();
        Line line = new Line(false);

        void endLine(Context context) {
            if (!line.isEmpty()) {
                add(context.paragraph(line.finish(context.spacing() == Context.Spacing.TYPED)));
            }
            line = new Line(false);
        }

        void add(Block leaf) {
            Limit.BLOCKS.check(++leafBlocks);
            blocks.add(leaf);
        }

        List<Block> finish(Context context) {
            endLine(context);
            if (blocks.isEmpty()) {
                add(Block.Paragraph.EMPTY);
            }
            return blocks;
        }
    }

    /** With {@code runsOn}, text without a block around it keeps the spaces that join it to the text at the caret. */
    List<Block> readBody(Element body, boolean runsOn) {
        linkedAnchors = body.getElementsByTag("a").stream()
                .map(link -> link.attr("href"))
                .filter(href -> href.startsWith("#"))
                .map(href -> href.substring(1))
                .collect(Collectors.toSet());
        Context context = enterBody(body);
        Flow flow = top;
        boolean isPhrase =
                runsOn && body.stream().noneMatch(element -> element != body && BLOCKS.contains(element.normalName()));
        if (isPhrase) {
            body.textNodes().stream()
                    .filter(text -> text.isBlank() && text.getWholeText().contains("\n") && isAtEdge(text))
                    .forEach(Node::remove);
            flow.line = new Line(true);
        }
        while (nextOfBody < body.childNodeSize()) {
            read(body.childNode(nextOfBody++), context, flow);
        }
        if (isPhrase) {
            flow.line.writePendingSpace();
        }
        return flow.finish(context);
    }

    private Context enterBody(Element body) {
        if (inBody == null) {
            Element root = requireNonNull(body.parent());
            inBody = enter(body, Attributes.style(body), enter(root, Attributes.style(root), Context.ROOT, true), true);
            losses.noteAttributes(body, Attributes.style(body));
        }
        return inBody;
    }

    /** Reads and empties the body's children before this one, while the page is still being parsed. */
    void readBefore(Element body, Node unfinished) {
        while (nextOfBody < unfinished.siblingIndex()) {
            Node child = body.childNode(nextOfBody++);
            read(child, enterBody(body), top);
            child.empty();
        }
    }

    private static boolean isAtEdge(Node text) {
        return Stream.of(text.previousSibling(), text.nextSibling())
                .anyMatch(sibling -> sibling == null || sibling instanceof Comment);
    }

    /** The blocks inside a quote, item or cell: at least one. */
    List<Block> readContainer(Element container, Context context) {
        Flow flow = new Flow();
        readChildren(container, context, flow);
        return flow.finish(context);
    }

    /** The blocks of content that stands where a list or table allows none. */
    List<Block> readStray(List<Node> nodes, Context context) {
        Flow flow = new Flow();
        nodes.forEach(node -> read(node, context, flow));
        flow.endLine(context);
        return flow.blocks;
    }

    Context enter(Element element, Context context) {
        Declarations css = Attributes.style(element);
        losses.noteAttributes(element, css);
        return enter(element, css, context, true);
    }

    private Context enter(Element element, Declarations css, Context outer, boolean block) {
        boolean mayStyle = format.textStylesAllowed()
                && (element.attributesSize() > 0
                        || !outer.marks().style().equals(TextStyle.NONE)
                        || element.nameIs("mark"));
        Context styled =
                mayStyle ? outer.with(outer.marks().with(StyleReader.read(element, css, outer, block, losses))) : outer;
        return styled.enter(element, css, block, exact);
    }

    @Nullable
    CssColor cellBackground(Element cell) {
        return format.textStylesAllowed() ? StyleReader.cellBackground(cell) : null;
    }

    private void readChildren(Element parent, Context context, Flow flow) {
        for (int i = 0; i < parent.childNodeSize(); i++) {
            read(parent.childNode(i), context, flow);
        }
    }

    private void read(Node node, Context context, Flow flow) {
        if (node instanceof TextNode text) {
            // The line ends between blocks lay out the source, even where white space is preserved.
            if (!text.isBlank()
                    || !flow.line.isEmpty()
                    || !isBlock(text.nextSibling()) && !isBlock(text.previousSibling())) {
                flow.line.addText(text.getWholeText(), context.marks(), context.spacing());
            }
        } else if (node instanceof Comment comment) {
            if (exact && !comment.getData().isBlank()) {
                losses.note(DroppedContent.COMMENTS);
            }
        } else if (node instanceof Element element) {
            readElement(element, context, flow);
        }
    }

    static boolean isBlock(@Nullable Node node) {
        return node instanceof Element element && BLOCKS.contains(element.normalName());
    }

    private void readElement(Element element, Context outer, Flow flow) {
        Declarations css = Attributes.style(element);
        if (element.hasAttr("hidden") || css.get("display").equals("none")) {
            if (element.hasText()) {
                losses.note(DroppedContent.HIDDEN_CONTENT);
            }
            return;
        }
        losses.noteAttributes(element, css);
        if (readBuiltIn(element, outer, flow)
                || readExtension(element, outer, flow)
                || readRegion(element, outer, flow)) {
            return;
        }
        if (MarkedElements.isMarked(element)) {
            losses.note(DroppedContent.EXTENSIONS);
        }
        boolean block = isBlock(element);
        Context context = enter(element, css, outer, block);
        if (block) {
            flow.endLine(outer);
            readBlock(element, css, context, flow);
        } else if (!inlines.readWhole(element, css, context, flow.line)) {
            readChildren(element, inlines.linked(element, context), flow);
            inlines.close(element, context, flow.line);
        }
    }

    private boolean readBuiltIn(Element element, Context context, Flow flow) {
        BuiltIn kind = MarkedElements.builtIn(element);
        if (kind == null) {
            return false;
        }
        if (isBlock(element)) {
            flow.endLine(context);
        }
        switch (kind) {
            case KBD -> readChildren(element, context.with(context.marks().asKeyboard()), flow);
            case FOOTNOTE_REF ->
                flow.line.add(new Inline.FootnoteReference(MarkedElements.footnoteLabel(element), context.marks()));
            case FOOTNOTE ->
                flow.blocks.add(new Block.Footnote(MarkedElements.footnoteLabel(element), contentOf(element, context)));
            case ALERT ->
                flow.blocks.add(
                        new Block.Alert(MarkedElements.alertKind(element).orElseThrow(), contentOf(element, context)));
            case DETAILS -> {
                element.select("> summary").tagName("p");
                flow.blocks.add(new Block.Details(element.hasAttr("open"), contentOf(element, context)));
            }
            case SOURCE, FORMULA, FRONT_MATTER -> readVerbatim(kind, element, context, flow);
        }
        return true;
    }

    private void readVerbatim(BuiltIn kind, Element element, Context context, Flow flow) {
        // An exported page has the drawing too.
        element.select("math").remove();
        if (!isBlock(element)) {
            flow.line.add(
                    kind == BuiltIn.SOURCE
                            ? new Inline.Source(element.wholeText(), context.marks())
                            : new Inline.Formula(element.wholeText(), context.marks()));
        } else if (kind == BuiltIn.FRONT_MATTER) {
            boolean isToml = "toml".equals(Attributes.language(element));
            flow.add(new Block.FrontMatter(
                    isToml ? Block.FrontMatter.Syntax.TOML : Block.FrontMatter.Syntax.YAML,
                    CodeText.of(element, exact)));
        } else {
            String text = CodeText.of(element, exact);
            flow.add(kind == BuiltIn.SOURCE ? new Block.Source(text) : new Block.Formula(text));
        }
    }

    private List<Block> contentOf(Element container, Context context) {
        return readContainer(container, context.nested(false));
    }

    /** The tag is the extension's alone, so neither its usual meaning nor its style is read. */
    private boolean readExtension(Element element, Context context, Flow flow) {
        Extension extension = extensions.find(element);
        if (extension == null) {
            return false;
        }
        Map<String, String> values = extensions.valuesOf(element, extension);
        ExtensionTag tag = ExtensionTag.of(extension, values);
        Extension.Kind kind = extension.getKind();
        String text = ExtensionRules.isAtom(kind) ? ExtensionTags.text(extension, values, element.wholeText()) : "";
        if (ExtensionRules.isAtom(kind) && element.selectFirst("img") != null) {
            losses.note(DroppedContent.IMAGES);
        }
        if (!ExtensionRules.isInline(kind)) {
            flow.endLine(context);
        }
        switch (kind) {
            case MARK -> readChildren(element, context.with(context.marks().with(tag)), flow);
            // HTML has no link within a link.
            case INLINE_ATOM ->
                flow.line.add(new Inline.ExtensionAtom(
                        tag, text, element.nameIs("a") ? context.marks().withLink(null) : context.marks()));
            case BLOCK_ATOM -> flow.add(new Block.ExtensionAtom(tag, text));
            case BLOCK_CONTAINER -> flow.blocks.add(new Block.ExtensionContainer(tag, contentOf(element, context)));
        }
        return true;
    }

    private boolean readRegion(Element element, Context context, Flow flow) {
        DocumentRegion region =
                format.regionsAllowed() && flow == top && context.depth() == 0 ? MarkedElements.region(element) : null;
        if (region == null || !regionIds.add(region.getId())) {
            return false;
        }
        flow.endLine(context);
        flow.blocks.add(new Block.Region(region, contentOf(element, context)));
        return true;
    }

    private void readBlock(Element element, Declarations css, Context context, Flow flow) {
        switch (element.normalName()) {
            case "hr" -> flow.add(new Block.Rule());
            case "pre", "listing", "xmp", "plaintext" -> readCode(element, context, flow);
            case "ul", "ol", "menu", "dir" -> flow.blocks.addAll(ListReader.read(element, context, this));
            case "li" -> ListReader.readOrphan(element, context, this, flow.blocks);
            case "table" -> flow.blocks.addAll(TableReader.read(element, context, this));
            case "blockquote", "dd" -> flow.blocks.add(new Block.Quote(readContainer(element, context.nested(false))));
            default -> {
                if (element.nameIs("form")) {
                    losses.note(DroppedContent.FORMS);
                }
                if (css.get("white-space").equals("pre")
                        && css.get("font-family").contains("monospace")) {
                    readCode(element, context, flow);
                } else {
                    readIndented(element, context, flow, context.inItem() ? 0 : indentation(element, css));
                }
            }
        }
    }

    private static int indentation(Element element, Declarations css) {
        if (element.hasClass("MsoQuote") || element.hasClass("MsoIntenseQuote")) {
            return 1;
        }
        // A negative first line hangs a marker in the margin.
        double points = css.points("margin-left") + Math.min(0, css.points("text-indent"));
        return element.nameIs("p") ? (int) Math.min(8, (points + 9) / POINTS_PER_INDENT) : 0;
    }

    private void readIndented(Element element, Context context, Flow flow, int levels) {
        int first = flow.blocks.size();
        Context inner = context;
        for (int i = 0; i < levels; i++) {
            inner = inner.nested(false);
        }
        readChildren(element, inner, flow);
        flow.endLine(inner);
        boolean isHeading = Context.isHeading(element);
        if (flow.blocks.size() == first && (isHeading || element.nameIs("p")) && !isParserDebris(element)) {
            flow.add(context.paragraph(List.of()));
        }
        if (isHeading && flow.blocks.size() > first && flow.blocks.get(first) instanceof Block.Paragraph heading) {
            flow.blocks.set(first, heading.withId(idOf(element)));
        }
        for (int i = 0; i < levels && flow.blocks.size() > first; i++) {
            List<Block> own = flow.blocks.subList(first, flow.blocks.size());
            Block quote = new Block.Quote(new ArrayList<>(own));
            own.clear();
            flow.blocks.add(quote);
        }
    }

    /** A list or table written inside a paragraph, as HTMLEditor does, parses with an empty one on each side. */
    private boolean isParserDebris(Element empty) {
        return !exact
                && empty.childrenSize() == 0
                && Stream.of(empty.previousElementSibling(), empty.nextElementSibling())
                        .anyMatch(sibling -> sibling != null && sibling.is("ul, ol, table, hr, blockquote, div"));
    }

    /** A table of contents from Word links to anchors inside the headings. */
    private @Nullable String idOf(Element heading) {
        if (heading.hasAttr("id") || linkedAnchors.isEmpty()) {
            return Attributes.text(heading, "id");
        }
        return heading.select("a").stream()
                .flatMap(anchor -> Stream.of(anchor.attr("name"), anchor.id()))
                .filter(name -> !name.isEmpty() && linkedAnchors.contains(name))
                .findFirst()
                .orElse(null);
    }

    private void readCode(Element pre, Context context, Flow flow) {
        // An exported page has the drawing of a math fence before its source.
        if (pre.childrenSize() == 2
                && pre.child(0).nameIs("math")
                && pre.child(1).is("code.language-math[hidden]")) {
            pre.child(0).remove();
        }
        Element code = pre.firstElementChild();
        String info = code == null ? "" : Texts.oneLine(code.attr(BlockTags.INFO));
        flow.add(new Block.Code(Attributes.language(pre), info, CodeText.of(pre, exact)));
        // A code block cannot hold images, so they follow it.
        pre.getElementsByTag("img").forEach(image -> read(image, context, flow));
        flow.endLine(context);
    }
}
