package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.html.BuiltIn;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.html.TextWriter;
import org.markupfx.core.internal.markdown.InlineWriter.Spelling;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.Tag;

/**
 * Writes the plainest Markdown that reads back as the same blocks. Markdown's rules depend on too much context to
 * predict, so each piece is tried by reading it, and a more explicit form is used when it comes back changed.
 */
final class MarkdownWriter {
    /** Keeps source at the start of a paragraph from starting an HTML block. */
    static final String TEXT_START = "<span></span>";

    /** Markdown nested deeper is hard to read, and trying it at each level would take too long. */
    private static final int DEEPEST = 12;

    private static final Pattern PLAIN_SENTENCES = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N},;'!?]|\\.(?= |$)| (?!$))*+");
    /** A line that starts with anything but a letter could start a block. */
    private static final Pattern WRAPPING_POINT = Pattern.compile("(?<=\\S) (?=[*_\\[(\"`]{0,2}\\p{L})");

    private final MarkdownReader reader;
    private final Habits habits;
    private final Spellings known;
    private final List<Spelling> forWriting;
    private final List<Spelling> forEditing;

    MarkdownWriter(MarkdownReader reader, Habits habits, Spellings known) {
        this.reader = reader;
        this.habits = habits;
        this.known = known;
        forWriting = Spelling.all(reader, habits, false);
        forEditing = Spelling.all(reader, habits, true);
    }

    Habits habits() {
        return habits;
    }

    /** In the order in which to try them. An edit makes a link a reference only if it was one. */
    List<Spelling> spellings(boolean editing) {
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
        if (block instanceof Block.Rule) {
            return depth == 0 ? habits.get(Habits.Of.RULE) : "___";
        }
        if (block instanceof Block.Code code && BuiltIn.FRONT_MATTER.is(code.kind())) {
            return verbatim(code);
        }
        Optional<String> spelt = known.of(block).filter(text -> standsAlone(text, List.of(block)));
        if (block instanceof Block.Paragraph paragraph) {
            return spelt.or(() -> asText(paragraph).map(text -> laidOut(text, paragraph, depth)))
                    .orElseGet(() -> asHtml(block));
        }
        return spelt.or(() -> forms(block, depth, otherMarker)
                        .map(Supplier::get)
                        .filter(text -> standsAlone(text, List.of(block)))
                        .findFirst())
                .orElseGet(() -> asHtml(block));
    }

    private Stream<Supplier<String>> forms(Block block, int depth, boolean otherMarker) {
        if (block instanceof Block.Code code) {
            return Stream.of(() -> fenced(code));
        } else if (block instanceof Block.Table table && TableWriter.canWrite(table)) {
            return forWriting.stream()
                    .map(spelling -> () -> TableWriter.write(table, spelling, habits.isUsual(Habits.Of.TABLES)));
        } else if (depth >= DEEPEST) {
            return Stream.empty();
        } else if (block instanceof Block.ItemList list) {
            return Stream.of(() -> writeList(list, depth, otherMarker));
        } else if (block instanceof Block.Quote quote) {
            String content = writeBlocks(quote.blocks(), depth + 1, false);
            return Stream.of(() -> quoted(content), () -> quoted(content.replaceFirst("^\\[!", "\\\\[!")));
        } else if (block instanceof Block.Container container) {
            return writeBuiltIn(container, depth).stream().map(text -> () -> text);
        }
        return Stream.empty();
    }

    private static String quoted(String content) {
        return TextWriter.prefix(content, "> ", "> ");
    }

    private Optional<String> writeBuiltIn(Block.Container container, int depth) {
        List<Block> blocks = container.blocks();
        if (BuiltIn.ALERT.is(container.tag())) {
            return Optional.of(quoted(alertTitle(container.tag()) + "\n" + writeBlocks(blocks, depth + 1, false)));
        } else if (BuiltIn.FOOTNOTE.is(container.tag())) {
            String content = blocks.equals(List.of(Block.Paragraph.EMPTY)) ? "" : writeBlocks(blocks, depth + 1, false);
            return Optional.of(TextWriter.prefix(content, "[^" + container.tag().value() + "]: ", "    "));
        } else if (BuiltIn.DETAILS.is(container.tag())) {
            String body = writeBlocks(blocks.subList(1, blocks.size()), depth + 1, false);
            return Optional.of(
                    detailsStart(container) + (body.isEmpty() ? "\n" : "\n\n" + body + "\n\n") + "</details>");
        }
        return Optional.empty();
    }

    static String alertTitle(Tag alert) {
        return "[!" + alert.value().toUpperCase(Locale.ROOT) + "]";
    }

    static String detailsStart(Block.Container details) {
        String html = BuiltIn.withPlainTags(HtmlWriter.write(
                List.of(new Block.Container(details.tag(), details.blocks().subList(0, 1))), false));
        return html.substring(0, html.length() - details.tag().closing().length())
                .replace("\n", "&#10;")
                .replaceFirst(">", ">\n");
    }

    /** Nothing for a paragraph that only HTML can say. */
    Optional<String> asText(Block.Paragraph paragraph) {
        if (paragraph.id() != null
                || paragraph.align() != null
                || paragraph.dir() != null
                || paragraph.content().isEmpty()) {
            return Optional.empty();
        }
        if (paragraph.content().size() == 1
                && paragraph.content().get(0) instanceof Inline.Text only
                && only.marks().equals(Marks.NONE)
                && PLAIN_SENTENCES.matcher(only.text()).matches()) {
            return Optional.of(hashes(paragraph) + only.text());
        }
        boolean hasSource = paragraph.content().stream().anyMatch(InlineWriter::isVerbatim);
        return BlockEditor.firstOf(
                forWriting.stream()
                        .map(spelling -> spell(paragraph, spelling))
                        .flatMap(text ->
                                hasSource && text.contains("<") ? Stream.of(text, TEXT_START + text) : Stream.of(text)),
                text -> reader.readsAsText(text, paragraph));
    }

    static String spell(Block.Paragraph paragraph, Spelling spelling) {
        return hashes(paragraph) + InlineWriter.write(paragraph.content(), spelling, paragraph.level() == 0);
    }

    private static String hashes(Block.Paragraph paragraph) {
        return paragraph.level() == 0 ? "" : "#".repeat(paragraph.level()) + " ";
    }

    /** Wrapped or underlined, if the file's others are. */
    private String laidOut(String text, Block.Paragraph paragraph, int depth) {
        int level = paragraph.level();
        String wanted = text;
        if (level == 0 && habits.width() > 0) {
            wanted = Margins.linesOf(text).stream()
                    .map(line -> wrap(line, habits.width() - 2 * depth))
                    .collect(joining("\n"));
        } else if ((level == 1 || level == 2)
                && !habits.isUsual(level == 1 ? Habits.Of.HEADING_1 : Habits.Of.HEADING_2)) {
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

    String fenced(Block.Code code) {
        if (code.kind() != null) {
            return verbatim(code);
        }
        String sign = code.info().contains("`")
                        || !(habits.isUsual(Habits.Of.FENCE) || code.text().contains("~~~"))
                ? "~"
                : "`";
        String fence =
                sign.repeat(sign.equals("~") ? 3 : Math.max(3, InlineWriter.longestBacktickRun(code.text()) + 1));
        String info = Objects.requireNonNullElse(code.language(), "")
                + code.info().replaceAll("\\\\(?=\\p{Punct})|&(?=[#\\w]+;)", "\\\\$0");
        return between(fence + info, code.text(), fence);
    }

    /** Source, a formula or front matter. */
    static String verbatim(Block.Code code) {
        String fence = BuiltIn.FORMULA.is(code.kind()) ? "$$" : "toml".equals(code.language()) ? "+++" : "---";
        return BuiltIn.SOURCE.is(code.kind()) ? code.text() : between(fence, code.text(), fence);
    }

    private static String between(String start, String text, String end) {
        return start + "\n" + (text.isEmpty() ? "" : text + "\n") + end;
    }

    private String writeList(Block.ItemList list, int depth, boolean otherMarker) {
        StringJoiner out = new StringJoiner(list.items().stream().allMatch(MarkdownWriter::isTight) ? "\n" : "\n\n");
        String usual = list.ordered() ? habits.get(Habits.Of.NUMBER_END) + " " : habits.get(Habits.Of.BULLET);
        String other = list.ordered() ? usual.startsWith(".") ? ") " : ". " : usual.startsWith("-") ? "* " : "- ";
        int number = list.start();
        for (Block.Item item : list.items()) {
            out.add(writeItem(item, (list.ordered() ? number : "") + (otherMarker ? other : usual), depth));
            number += habits.isUsual(Habits.Of.NUMBERS) ? 1 : 0;
        }
        return out.toString();
    }

    String writeItem(Block.Item item, String marker, int depth) {
        boolean blank = item.blocks().equals(List.of(Block.Paragraph.EMPTY));
        String content = blank
                ? item.checked() == null ? "" : InlineWriter.NOTHING
                : writeBlocks(item.blocks(), depth + 1, isTight(item));
        return TextWriter.prefix(box(item) + content, marker, " ".repeat(marker.length()));
    }

    static String box(Block.Item item) {
        return item.checked() == null ? "" : item.checked() ? "[x] " : "[ ] ";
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
                && paragraph.id() == null
                && paragraph.align() == null
                && paragraph.dir() == null
                && paragraph.content().stream().anyMatch(Inline.Text.class::isInstance);
    }

    /** A blank line would end the HTML block, so line ends in content are written as references. */
    private String asHtml(Block block) {
        String oneLine = HtmlWriter.write(List.of(block), false);
        String html = oneLine.contains("\n") ? oneLine.replace("\n", "&#10;") : HtmlWriter.write(List.of(block), true);
        String plain = BuiltIn.withPlainTags(html);
        return plain.equals(html) || reader.readsAs(plain, List.of(block)) ? plain : html;
    }
}
