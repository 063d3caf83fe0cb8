package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Reads the elements that give several blocks one layout: frames, columns, figures and indentation. */
final class GroupReader {
    private static final Length INDENT = Length.pixels(40);

    private GroupReader() {}

    static boolean isGroup(Element element, Context context) {
        LayoutContext layout = context.layout();
        return layout.kind() == LayoutKind.FIGURE
                || (layout.kind() == LayoutKind.GROUP && (!layout.box().isEmpty() || isOurs(element)));
    }

    private static boolean isOurs(Element element) {
        return element.hasClass(BlockTags.GROUP.get("class"));
    }

    static List<Block> read(Element element, Context context, BlockReader reader) {
        Layout box = context.layout().box();
        Length indent = box.values().size() == 1 ? box.length(LayoutProperty.MARGIN_LEFT) : null;
        if (indent != null && !indent.isPercent() && !isOurs(element) && !element.nameIs("figure")) {
            return indented(reader.readContainer(element, singleSpaced(context.nested(false))), indent);
        }
        boolean hasCaption = element.nameIs("figure") && putCaptionLast(element, reader.dropped);
        Block.Group group = new Block.Group(
                element.nameIs("figure") ? Block.Group.Kind.FIGURE : Block.Group.Kind.PLAIN,
                context.layout().ofContainer(),
                reader.readContainer(element, singleSpaced(context.inContainer(false))));
        // Its last paragraph must not turn into a caption.
        return List.of(
                hasCaption || group.caption() == null
                        ? group
                        : new Block.Group(Block.Group.Kind.PLAIN, group.layout(), group.blocks()));
    }

    private static Context singleSpaced(Context context) {
        return context.with(context.layout().with(LayoutContext.Lines.SINGLE_SPACED));
    }

    private static boolean putCaptionLast(Element figure, DroppedCounter dropped) {
        Element caption = figure.children().stream()
                .filter(child -> child.nameIs("figcaption"))
                .findFirst()
                .orElse(null);
        if (caption == null) {
            return false;
        }
        if (caption.nextElementSibling() != null) {
            dropped.note(DroppedContent.LAYOUT);
            figure.appendChild(caption);
        }
        caption.tagName(BlockElements.holdsBlock(caption) ? "div" : "p");
        return true;
    }

    /** HTMLEditor indents with a quote that has no border. */
    static List<Block> readQuote(Element element, Declarations css, Context context, BlockReader reader) {
        boolean isIndent = reader.options.rules().layoutAllowed()
                && (element.nameIs("dd")
                        || css.get("border").matches("none|0(px)?")
                        || css.get("border-style").equals("none")
                        || element.hasClass("webkit-indent-blockquote"));
        Layout stated = isIndent ? new StatedLayout(element, css).layout() : Layout.NONE;
        List<Block> blocks = reader.readContainer(element, context.nested(false));
        return isIndent && !stated.hasBorder()
                ? indented(blocks, Objects.requireNonNullElse(stated.length(LayoutProperty.MARGIN_LEFT), INDENT))
                : List.of(new Block.Quote(blocks));
    }

    /** Each block is indented by itself, where Outdent finds it. */
    private static List<Block> indented(List<Block> blocks, Length by) {
        return blocks.stream()
                .map(block -> {
                    if (block instanceof Block.Paragraph paragraph) {
                        return paragraph.with(indented(paragraph.format().layout(), by));
                    } else if (block instanceof Block.ItemList list) {
                        return new Block.ItemList(
                                list.ordered(), list.start(), indented(list.layout(), by), list.items());
                    }
                    return (Block) new Block.Group(Block.Group.Kind.PLAIN, indented(Layout.NONE, by), List.of(block));
                })
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Layout indented(Layout layout, Length by) {
        Length own = Objects.requireNonNullElse(layout.length(LayoutProperty.MARGIN_LEFT), Length.ZERO);
        return layout.with(
                LayoutProperty.MARGIN_LEFT,
                Length.pixels(own.toPixels() + by.toPixels()).css());
    }

    /** A line that has only its box: a gap, a divider, or the end of the floats above it. */
    static Block.Paragraph spacer(Layout box) {
        return Block.Paragraph.EMPTY.with(Layout.NO_SPACING.with(box).with(LayoutProperty.LINE_HEIGHT, "0"));
    }

    static boolean showsWhenEmpty(Layout box) {
        return box.hasBorder()
                || Stream.of(LayoutProperty.MIN_HEIGHT, LayoutProperty.PADDING, LayoutProperty.CLEAR)
                        .anyMatch(box::has);
    }
}
