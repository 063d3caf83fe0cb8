package org.markupfx.core.internal.cleaner;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Extension;
import org.markupfx.core.internal.html.ExtensionRules;
import org.markupfx.core.internal.html.ExtensionTags;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.MarkdownElement;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.ExtensionTag;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.TextNormalizer;

/** Reads the elements that the format adds to HTML: Markdown's own, the host's extensions, and regions. */
final class CustomElementReader {
    private final BlockReader reader;
    private final boolean isEditorHtml;
    private final FormatRules rules;
    private final DroppedCounter dropped;
    private final ExtensionMatcher extensions;
    private final Set<String> regionIds = new HashSet<>();

    CustomElementReader(BlockReader reader, boolean isEditorHtml, FormatRules rules, DroppedCounter dropped) {
        this.reader = reader;
        this.isEditorHtml = isEditorHtml;
        this.rules = rules;
        this.dropped = dropped;
        extensions = new ExtensionMatcher(rules.extensions(), dropped);
    }

    /** Gives false for any other element, which is then still to be read. */
    boolean read(Element element, Context context, BlockCollector collector) {
        if (readMarkdownElement(element, context, collector)
                || readExtension(element, context, collector)
                || readRegion(element, context, collector)) {
            return true;
        }
        if (CustomElements.isMarked(element)) {
            dropped.note(DroppedContent.EXTENSIONS);
        }
        return false;
    }

    private boolean readMarkdownElement(Element element, Context context, BlockCollector collector) {
        MarkdownElement kind = CustomElements.markdownElement(element);
        if (kind == null) {
            return false;
        }
        if (BlockElements.isBlock(element)) {
            collector.endLine(context);
        }
        switch (kind) {
            case KBD ->
                reader.readChildren(element, context.with(context.marks().asKeyboard()), collector);
            case FOOTNOTE_REF ->
                collector.line.add(
                        new Inline.FootnoteReference(CustomElements.footnoteLabel(element), context.marks()));
            case FOOTNOTE ->
                collector.blocks.add(
                        new Block.Footnote(CustomElements.footnoteLabel(element), contentOf(element, context)));
            case ALERT ->
                collector.blocks.add(
                        new Block.Alert(CustomElements.alertKind(element).orElseThrow(), contentOf(element, context)));
            case BOX ->
                collector.blocks.add(new Block.Box(
                        element.attr("data-fence"),
                        TextNormalizer.oneLine(element.attr("data-info")).stripTrailing(),
                        contentOf(element, context)));
            case SOFT_BREAK -> collector.line.add(new Inline.Break(context.marks(), true));
            case DETAILS -> {
                element.select("> summary").tagName("p");
                collector.blocks.add(new Block.Details(element.hasAttr("open"), contentOf(element, context)));
            }
            case SOURCE, FORMULA, FRONT_MATTER -> readVerbatim(kind, element, context, collector);
        }
        return true;
    }

    private void readVerbatim(MarkdownElement kind, Element element, Context context, BlockCollector collector) {
        // An exported page has the drawing too.
        element.select("math").remove();
        if (!BlockElements.isBlock(element)) {
            collector.line.add(
                    kind == MarkdownElement.SOURCE
                            ? new Inline.Source(element.wholeText(), context.marks())
                            : new Inline.Formula(element.wholeText(), context.marks()));
        } else if (kind == MarkdownElement.FRONT_MATTER) {
            boolean isToml = "toml".equals(Attributes.language(element));
            collector.addLeaf(new Block.FrontMatter(
                    isToml ? Block.FrontMatter.Syntax.TOML : Block.FrontMatter.Syntax.YAML,
                    CodeText.of(element, isEditorHtml)));
        } else {
            String text = CodeText.of(element, isEditorHtml);
            collector.addLeaf(kind == MarkdownElement.SOURCE ? new Block.Source(text) : new Block.Formula(text));
        }
    }

    private List<Block> contentOf(Element container, Context context) {
        return reader.readContainer(container, context.nested(false));
    }

    /** The tag stands only for the extension, so its usual meaning and its style are ignored. */
    private boolean readExtension(Element element, Context context, BlockCollector collector) {
        Extension extension = extensions.find(element);
        if (extension == null) {
            return false;
        }
        Map<String, String> values = extensions.valuesOf(element, extension);
        ExtensionTag tag = ExtensionTag.of(extension, values);
        Extension.Kind kind = extension.getKind();
        String text = ExtensionRules.isAtom(kind) ? ExtensionTags.text(extension, values, element.wholeText()) : "";
        if (ExtensionRules.isAtom(kind) && element.selectFirst("img") != null) {
            dropped.note(DroppedContent.IMAGES);
        }
        if (!ExtensionRules.isInline(kind)) {
            collector.endLine(context);
        }
        switch (kind) {
            case MARK ->
                reader.readChildren(element, context.with(context.marks().with(tag)), collector);
            // HTML has no link within a link.
            case INLINE_ATOM ->
                collector.line.add(new Inline.ExtensionAtom(
                        tag, text, element.nameIs("a") ? context.marks().withLink(null) : context.marks()));
            case BLOCK_ATOM -> collector.addLeaf(new Block.ExtensionAtom(tag, text));
            case BLOCK_CONTAINER ->
                collector.blocks.add(new Block.ExtensionContainer(tag, contentOf(element, context)));
            case METADATA -> throw new IllegalStateException("Adoption has left metadata in the page");
        }
        return true;
    }

    private boolean readRegion(Element element, Context context, BlockCollector collector) {
        DocumentRegion region = rules.regionsAllowed() && collector.isBody() && context.depth() == 0
                ? CustomElements.region(element)
                : null;
        if (region == null || !regionIds.add(region.getId())) {
            return false;
        }
        collector.endLine(context);
        collector.blocks.add(new Block.Region(region, contentOf(element, context)));
        return true;
    }
}
