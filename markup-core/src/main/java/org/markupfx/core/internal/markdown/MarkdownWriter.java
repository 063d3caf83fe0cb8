package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.markdown.InlineWriter.Options;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.text.TextLayout;

/**
 * Writes the plainest Markdown that reads back as the same blocks. Markdown's rules depend on too much context to
 * predict, so each block is tried by reading it, and a more explicit form is used when it comes back changed.
 */
final class MarkdownWriter {
    /** Keeps source at the start of a paragraph from starting an HTML block. */
    static final String TEXT_START = "<span></span>";

    /** Markdown nested deeper is hard to read, and trying it at each level would take too long. */
    private static final int MAX_DEPTH = 12;

    private static final Pattern PLAIN_SENTENCES = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N},;'!?]|\\.(?= |$)| (?!$))*+");
    /** A line that starts with anything but a letter could start a block. */
    private static final Pattern WRAPPING_POINT = Pattern.compile("(?<=\\S) (?=[*_\\[(\"`]{0,2}\\p{L})");

    private final MarkdownReader reader;
    private final FileConventions conventions;
    private final OriginalSources originals;
    private final List<Options> forWriting;
    private final List<Options> forEditing;

    MarkdownWriter(MarkdownReader reader, FileConventions conventions, OriginalSources originals) {
        this.reader = reader;
        this.conventions = conventions;
        this.originals = originals;
        forWriting = Options.all(reader, conventions, false);
        forEditing = Options.all(reader, conventions, true);
    }

    FileConventions conventions() {
        return conventions;
    }

    /** In the order in which to try them. An edit makes a link a reference only if it was one. */
    List<Options> inlineOptions(boolean editing) {
        return editing ? forEditing : forWriting;
    }

    static List<Block> withRule(List<Block> blocks) {
        return Stream.concat(blocks.stream(), Stream.of(new Block.Rule())).toList();
    }

    /** Whether it reads as these blocks, and ends with them, as an open comment or fence would not. */
    boolean standsAlone(String markdown, List<Block> blocks) {
        return reader.readsAs(markdown + "\n\n___", withRule(blocks));
    }

    String writeBlocks(List<Block> blocks, int depth, boolean tight) {
        StringBuilder out = new StringBuilder();
        Block previous = null;
        boolean otherMarker = false;
        for (Block block : blocks) {
            // Only a change of marker keeps two lists of one kind apart.
            otherMarker = !otherMarker
                    && previous instanceof Block.ItemList before
                    && block instanceof Block.ItemList list
                    && before.ordered() == list.ordered();
            out.append(previous == null ? "" : tight ? "\n" : "\n\n").append(write(block, depth, otherMarker));
            previous = block;
        }
        return out.toString();
    }

    private String write(Block block, int depth, boolean otherMarker) {
        // Whether a rule or front matter reads back depends on its place in the file, and a paragraph has been tried
        // already.
        boolean dependsOnPlace = block instanceof Block.Rule || block instanceof Block.FrontMatter;
        boolean needsTrial = !dependsOnPlace && !(block instanceof Block.Paragraph);
        Predicate<String> readsBack = text -> standsAlone(text, List.of(block));
        return originals
                .of(block)
                .filter(text -> !dependsOnPlace && readsBack.test(text))
                .or(() -> block.accept(new Candidates(depth, otherMarker))
                        .map(Supplier::get)
                        .filter(text -> !needsTrial || readsBack.test(text))
                        .findFirst())
                .orElseGet(() -> asHtml(block));
    }

    /** The ways to write a block, best first. Each is made only if those before it have failed. With none, it is written as HTML. */
    private final class Candidates implements Block.Visitor<Stream<Supplier<String>>> {
        private final int depth;
        private final boolean otherMarker;

        Candidates(int depth, boolean otherMarker) {
            this.depth = depth;
            this.otherMarker = otherMarker;
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Paragraph paragraph) {
            return asText(paragraph).stream().map(text -> () -> laidOut(text, paragraph, depth));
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
            return unlessTooDeep(() -> writeList(list, depth, otherMarker));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Table table) {
            return TableWriter.canWrite(table)
                    ? forWriting.stream()
                            .map(options -> () -> TableWriter.write(
                                    table, options, conventions.isUsual(FileConventions.Choice.TABLES)))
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
            return unlessTooDeep(() -> quoted(alertTitle(alert) + "\n" + inside(alert.blocks())));
        }

        @Override
        public Stream<Supplier<String>> visit(Block.Box box) {
            String opening = box.fence() + box.info() + "\n";
            return unlessTooDeep(() -> box.isIndented()
                    ? opening + TextLayout.prefix(inside(box.blocks()), "    ", "    ")
                    : opening + inside(box.blocks()) + "\n" + box.fence());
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
            boolean isEmpty = footnote.blocks().equals(List.of(Block.Paragraph.EMPTY));
            return unlessTooDeep(() -> TextLayout.prefix(
                    isEmpty ? "" : inside(footnote.blocks()), "[^" + footnote.label() + "]: ", "    "));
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

        private Stream<Supplier<String>> unlessTooDeep(Supplier<String> candidate) {
            return depth >= MAX_DEPTH ? Stream.empty() : Stream.of(candidate);
        }

        private String inside(List<Block> blocks) {
            return writeBlocks(blocks, depth + 1, false);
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

    /** Nothing for a paragraph that only HTML can say. */
    Optional<String> asText(Block.Paragraph paragraph) {
        if (paragraph.hasAttributes() || paragraph.content().isEmpty()) {
            return Optional.empty();
        }
        if (paragraph.content().size() == 1
                && paragraph.content().get(0) instanceof Inline.Text only
                && only.marks().equals(Marks.NONE)
                && PLAIN_SENTENCES.matcher(only.text()).matches()) {
            return Optional.of(hashes(paragraph) + only.text());
        }
        boolean hasSource = paragraph.content().stream().anyMatch(Inline.Verbatim.class::isInstance);
        return BlockSourceEditor.firstOf(
                forWriting.stream()
                        .map(options -> writeLine(paragraph, options))
                        .flatMap(text ->
                                hasSource && text.contains("<") ? Stream.of(text, TEXT_START + text) : Stream.of(text)),
                text -> reader.readsAsText(text, paragraph));
    }

    static String writeLine(Block.Paragraph paragraph, Options options) {
        return hashes(paragraph) + InlineWriter.write(paragraph.content(), options, paragraph.level() == 0);
    }

    private static String hashes(Block.Paragraph paragraph) {
        return paragraph.level() == 0 ? "" : "#".repeat(paragraph.level()) + " ";
    }

    /** Wrapped or underlined, if the file's others are. */
    private String laidOut(String text, Block.Paragraph paragraph, int depth) {
        int level = paragraph.level();
        String wanted = text;
        if (level == 0 && conventions.width() > 0) {
            wanted = LinePrefixes.linesOf(text).stream()
                    .map(line -> wrap(line, conventions.width() - 2 * depth))
                    .collect(joining("\n"));
        } else if ((level == 1 || level == 2)
                && !conventions.isUsual(
                        level == 1 ? FileConventions.Choice.HEADING_1 : FileConventions.Choice.HEADING_2)) {
            String words = text.substring(level + 1);
            wanted = words + "\n" + (level == 1 ? "=" : "-").repeat(Math.max(3, words.length()));
        }
        return wanted.equals(text) || reader.readsAsText(wanted, paragraph) ? wanted : text;
    }

    private static String wrap(String line, int width) {
        StringBuilder out = new StringBuilder();
        int start = 0;
        for (String word : WRAPPING_POINT.split(line)) {
            if (!out.isEmpty()) {
                boolean fits = out.length() - start + 1 + word.length() <= width;
                out.append(fits ? ' ' : '\n');
                start = fits ? start : out.length();
            }
            out.append(word);
        }
        return out.toString();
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

    private String writeList(Block.ItemList list, int depth, boolean otherMarker) {
        StringJoiner out = new StringJoiner(list.items().stream().allMatch(MarkdownWriter::isTight) ? "\n" : "\n\n");
        String usual = list.ordered()
                ? conventions.get(FileConventions.Choice.NUMBER_END) + " "
                : conventions.get(FileConventions.Choice.BULLET);
        String other = list.ordered() ? usual.startsWith(".") ? ") " : ". " : usual.startsWith("-") ? "* " : "- ";
        int number = list.start();
        for (Block.Item item : list.items()) {
            out.add(writeItem(item, (list.ordered() ? number : "") + (otherMarker ? other : usual), depth));
            number += conventions.isUsual(FileConventions.Choice.NUMBERS) ? 1 : 0;
        }
        return out.toString();
    }

    String writeItem(Block.Item item, String marker, int depth) {
        boolean blank = item.blocks().equals(List.of(Block.Paragraph.EMPTY));
        String content = blank
                ? item.checked() == null ? "" : InlineWriter.EMPTY_COMMENT
                : writeBlocks(item.blocks(), depth + 1, isTight(item));
        return TextLayout.prefix(TextLayout.checkBox(item) + content, marker, " ".repeat(marker.length()));
    }

    /** Whether the item needs no blank line: it is one block, or plain text and a list that may interrupt a paragraph. */
    private static boolean isTight(Block.Item item) {
        List<Block> blocks = item.blocks();
        return blocks.size() == 1
                || (blocks.size() == 2
                        && hasPlainText(blocks.get(0))
                        && blocks.get(1) instanceof Block.ItemList list
                        && list.start() == 1
                        && hasPlainText(list.items().get(0).blocks().get(0)));
    }

    private static boolean hasPlainText(Block block) {
        return block instanceof Block.Paragraph paragraph
                && !paragraph.hasAttributes()
                && paragraph.content().stream().anyMatch(Inline.Text.class::isInstance);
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
