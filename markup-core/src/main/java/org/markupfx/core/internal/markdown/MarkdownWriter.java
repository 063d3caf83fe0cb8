package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.text.TextLayout;

/**
 * Writes the plainest Markdown that reads back as the same blocks. Markdown's rules depend on too much context to
 * predict, so each block is tried by reading it, and a more explicit form is used when it comes back changed.
 */
record MarkdownWriter(
        MarkdownReader reader, FileConventions conventions, OriginalSources originals, TextOrigins origins) {
    /** Markdown nested deeper is hard to read, and trying it at each level would take too long. */
    private static final int MAX_DEPTH = 12;

    ParagraphWriter paragraphs() {
        return new ParagraphWriter(reader, conventions, origins);
    }

    String writeBlocks(List<Block> blocks, Nesting nesting) {
        StringBuilder out = new StringBuilder();
        Block previous = null;
        boolean otherMarker = false;
        for (Block block : blocks) {
            otherMarker = !otherMarker && ListWriter.wouldJoin(previous, block);
            String text = write(block, nesting, otherMarker);
            // After a list, an indented block would belong to its last item.
            boolean isIndented = previous != null && !(previous instanceof Block.ItemList);
            out.append(previous == null ? "" : gapBefore(block, nesting))
                    .append(isIndented ? nesting.indented(text) : text);
            previous = block;
        }
        return out.toString();
    }

    /** A nested list that was made of old items keeps the blank line that the first of them had above it. */
    String gapBefore(Block block, Nesting nesting) {
        return block instanceof Block.ItemList && nesting.depth() > 0
                ? origins.gapBefore(block).filter(gap -> gap.length() > 1).orElse(nesting.gap())
                : nesting.gap();
    }

    String write(Block block, Nesting nesting, boolean otherMarker) {
        // Whether a rule or front matter reads back depends on its place in the file, and a paragraph has been tried
        // already.
        boolean dependsOnPlace = block instanceof Block.Rule || block instanceof Block.FrontMatter;
        boolean needsTrial = !dependsOnPlace && !(block instanceof Block.Paragraph);
        Predicate<String> readsBack = text -> reader.standsAlone(text, List.of(block));
        return originals
                .of(block)
                .filter(text -> !dependsOnPlace && !otherMarker && readsBack.test(text))
                .or(() -> block.accept(new Candidates(nesting, otherMarker))
                        .map(Supplier::get)
                        .filter(text -> !needsTrial || readsBack.test(text))
                        .findFirst())
                .orElseGet(() -> asHtml(block));
    }

    /** The ways to write a block, best first. Each is made only if those before it have failed. With none, it is written as HTML. */
    private final class Candidates implements Block.Visitor<Stream<Supplier<String>>> {
        private final Nesting nesting;
        private final int depth;
        private final boolean otherMarker;

        Candidates(Nesting nesting, boolean otherMarker) {
            this.nesting = nesting;
            depth = nesting.depth();
            this.otherMarker = otherMarker;
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Paragraph paragraph) {
            return paragraphs().write(paragraph).stream()
                    .map(text -> () -> withoutFence(paragraphs().laidOut(text, paragraph, depth)));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Code code) {
            return Stream.of(() -> fenced(code));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Source source) {
            return Stream.of(() -> fenced(source));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Formula formula) {
            return Stream.of(() -> fenced(formula));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.FrontMatter frontMatter) {
            return Stream.of(() -> fenced(frontMatter));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Rule rule) {
            return Stream.of(() -> depth == 0 ? conventions.get(FileConventions.Choice.RULE) : "___");
        }

        @Override
        public Stream<Supplier<String>> visit(Block.ItemList list) {
            return unlessTooDeep(() -> new ListWriter(MarkdownWriter.this, nesting).write(list, otherMarker));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Table table) {
            return TableWriter.canWrite(table)
                    ? Stream.of(() ->
                            TableWriter.write(table, paragraphs(), conventions.isUsual(FileConventions.Choice.TABLES)))
                    : Stream.empty();
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Quote quote) {
            if (depth >= MAX_DEPTH) {
                return Stream.empty();
            }
            String content = inside(quote.blocks());
            return Stream.of(() -> quoted(content), () -> quoted(content.replaceFirst("^\\[!", "\\\\[!")));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Alert alert) {
            return unlessTooDeep(() -> quoted((alertTitle(alert) + "\n" + inside(alert.blocks())).stripTrailing()));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Box box) {
            return unlessTooDeep(() -> {
                String indent = box.isIndented() ? " ".repeat(BoxParser.INDENT) : "";
                String body = Blocks.isEmpty(box.blocks())
                        ? ""
                        : "\n" + TextLayout.prefix(inside(box.blocks()), indent, indent);
                // A line of HTML would take the fence for its own.
                String gap = body.endsWith(">") ? "\n\n" : "\n";
                return box.fence() + box.info() + body + (box.isIndented() ? "" : gap + box.fence());
            });
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Details details) {
            return unlessTooDeep(() -> {
                String body =
                        inside(details.blocks().subList(1, details.blocks().size()));
                return detailsStart(details) + (body.isEmpty() ? "\n" : "\n\n" + body + "\n\n") + "</details>";
            });
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Footnote footnote) {
            boolean isEmpty = Blocks.isEmpty(footnote.blocks());
            return unlessTooDeep(() -> TextLayout.prefix(
                    isEmpty ? "" : inside(footnote.blocks()), "[^" + footnote.label() + "]: ", "    "));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.PageBreak pageBreak) {
            return Stream.empty();
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Group group) {
            return Stream.empty();
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Region region) {
            return Stream.empty();
        }

        @Override
        public Stream<Supplier<String>> visit(Block.ExtensionContainer container) {
            return Stream.empty();
        }

        @Override
        public Stream<Supplier<String>> visit(Block.ExtensionAtom atom) {
            return Stream.empty();
        }

        /** Colons that are text must not close the box around them. */
        private String withoutFence(String text) {
            return depth > 0 && reader.readsDialects() && text.matches(":{3,}") ? "\\" + text : text;
        }

        private Stream<Supplier<String>> unlessTooDeep(Supplier<String> candidate) {
            return depth >= MAX_DEPTH ? Stream.empty() : Stream.of(candidate);
        }

        private String inside(List<Block> blocks) {
            return reader.isTidy() && Blocks.isEmpty(blocks) ? "" : writeBlocks(blocks, nesting.inside());
        }
    }

    private static String quoted(String content) {
        return TextLayout.prefix(content, "> ", "> ");
    }

    static String alertTitle(Block.Alert alert) {
        return "[!" + alert.kind() + "]";
    }

    /** The opening tag and the summary. */
    static String detailsStart(Block.Details details) {
        String html = PlainTags.write(List.of(details.with(details.blocks().subList(0, 1))));
        return html.substring(0, html.length() - "</details>".length())
                .replace("\n", "&#10;")
                .replaceFirst(">", ">\n");
    }

    String fenced(Block.Preformatted block) {
        if (!(block instanceof Block.Code code)) {
            return verbatim((Block.Verbatim) block);
        }
        String sign = code.info().contains("`")
                        || !(conventions.isUsual(FileConventions.Choice.FENCE)
                                || code.text().contains("~~~"))
                ? "~"
                : "`";
        String fence =
                sign.repeat(sign.equals("~") ? 3 : Math.max(3, InlineWriter.longestBacktickRun(code.text()) + 1));
        String info = Objects.requireNonNullElse(code.language(), "")
                + code.info().replaceAll("\\\\(?=\\p{Punct})|&(?=[#\\w]+;)", "\\\\$0");
        return between(fence + info, code.text(), fence);
    }

    static String verbatim(Block.Verbatim block) {
        if (block instanceof Block.FrontMatter frontMatter) {
            String fence = frontMatter.syntax() == Block.FrontMatter.Syntax.TOML ? "+++" : "---";
            return between(fence, block.text(), fence);
        }
        return block instanceof Block.Formula ? between("$$", block.text(), "$$") : block.text();
    }

    private static String between(String start, String text, String end) {
        return start + "\n" + (text.isEmpty() ? "" : text + "\n") + end;
    }

    private String asHtml(Block block) {
        String marked = asHtml(block, tag -> tag);
        String plain = asHtml(block, PlainTags::of);
        return plain.equals(marked) || reader.readsAs(plain, List.of(block)) ? plain : marked;
    }

    /** A blank line would end the HTML block, so line ends in content are written as references. */
    private static String asHtml(Block block, UnaryOperator<HtmlTag> adjust) {
        String oneLine = HtmlWriter.write(List.of(block), false, adjust);
        return oneLine.contains("\n") ? oneLine.replace("\n", "&#10;") : HtmlWriter.write(List.of(block), true, adjust);
    }
}
