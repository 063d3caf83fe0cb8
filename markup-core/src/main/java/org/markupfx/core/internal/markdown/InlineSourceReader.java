package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.markdown.TextUnit.SourceMark;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Finds how a paragraph's source writes each of its units and marks. It walks the syntax tree, the source and the units side by
 * side, because commonmark's spans of text are out of step after an escape.
 */
final class InlineSourceReader {
    /** Before the text, so that it starts no other block. */
    private static final String LEAD = "x ";

    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
    private static final Pattern LINE_END = Pattern.compile("\\\\?[ \t]*+\n[ \t]*+");
    private static final Pattern TICKS = Pattern.compile("`++");

    private final SourceLeaf leaf;
    private final List<TextUnit> expected;
    private final String source;
    private final MarkdownReader reader;
    private final List<TextUnit> units = new ArrayList<>();

    /** The marks that have started, each with where its content starts in the units and the source. */
    private record Open(@Nullable SourceMark mark, String tagName, int firstUnit, int start) {}

    private final List<Open> open = new ArrayList<>();
    private String hidden = "";
    private int at;
    private boolean isLost;

    private InlineSourceReader(SourceLeaf leaf, List<TextUnit> expected, String source, MarkdownReader reader) {
        this.leaf = leaf;
        this.expected = expected;
        this.source = source;
        this.reader = reader;
    }

    /** Gives each unit an origin. From where the source and the units disagree, it says only which leaf they are from. */
    static List<TextUnit> read(SourceLeaf leaf, List<TextUnit> units, String text, MarkdownReader reader) {
        InlineSourceReader walk = new InlineSourceReader(leaf, units, LEAD + text, reader);
        if (!text.isEmpty()
                && reader.parseWithoutDialects(walk.source).getFirstChild() instanceof Paragraph paragraph
                && paragraph.getFirstChild() instanceof Text first) {
            first.setLiteral(first.getLiteral()
                    .substring(Math.min(LEAD.length(), first.getLiteral().length())));
            walk.at = LEAD.length();
            walk.readChildren(paragraph);
        }
        for (int i = walk.units.size(); i < units.size(); i++) {
            walk.units.add(new TextUnit(units.get(i).inline(), new TextUnit.Origin(leaf, i, "", null), List.of()));
        }
        return walk.units;
    }

    private void readChildren(Node parent) {
        for (Node node = parent.getFirstChild(); node != null && !isLost; node = node.getNext()) {
            if (node instanceof Text text) {
                readText(text.getLiteral());
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                readLineEnd(node instanceof HardLineBreak);
            } else if (node instanceof Code code) {
                readCode(code);
            } else if (node instanceof Link link) {
                readLink(link);
            } else if (node instanceof Delimited delimited) {
                Format format = node instanceof Emphasis
                        ? Format.ITALIC
                        : node instanceof StrongEmphasis ? Format.BOLD : Format.STRIKE;
                Open mark = start(
                        InlineTags.of(format),
                        "",
                        at + delimited.getOpeningDelimiter().length());
                readChildren(node);
                end(mark, at + delimited.getClosingDelimiter().length());
            } else if (node instanceof HtmlInline tag) {
                node = readTag(tag);
            } else {
                readObject(endOf(node));
            }
        }
    }

    private int endOf(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        return spans.isEmpty()
                ? -1
                : spans.get(spans.size() - 1).getInputIndex()
                        + spans.get(spans.size() - 1).getLength();
    }

    /** The source up to there. */
    private String take(int end) {
        isLost |= end < at || end > source.length();
        String text = isLost ? "" : source.substring(at, end);
        at += text.length();
        return text;
    }

    private int endOf(Pattern pattern) {
        Matcher match = pattern.matcher(source).region(at, source.length());
        return match.lookingAt() ? match.end() : -1;
    }

    private int nextCodePoint() {
        return units.size() < expected.size() ? expected.get(units.size()).codePoint() : -1;
    }

    private void add(String text) {
        if (!isLost) {
            List<SourceMark> marks =
                    open.stream().map(Open::mark).filter(Objects::nonNull).toList();
            units.add(new TextUnit(
                    expected.get(units.size()).inline(), new TextUnit.Origin(leaf, units.size(), hidden, text), marks));
            hidden = "";
        }
    }

    /** White space can be missing from the units, as it collapses around a line end. */
    private void readCharacter(int character, int end) {
        String text = take(end);
        if (character == nextCodePoint()) {
            add(text);
        } else {
            isLost |= !Character.isWhitespace(character);
            hidden += text;
        }
    }

    private void readText(String literal) {
        BitSet verbatim = reader.literalSpans.placesIn(literal);
        int verbatimEnd = 0;
        for (int i = 0; i < literal.length() && !isLost; ) {
            if (verbatim.get(i) && (i == 0 || !verbatim.get(i - 1))) {
                int end = verbatim.nextClearBit(i);
                verbatimEnd = source.regionMatches(at, literal, i, end - i) ? end : 0;
            }
            int character = literal.codePointAt(i);
            int entityEnd = i >= verbatimEnd && source.startsWith("&", at) ? endOf(ENTITY) : -1;
            String meant = entityEnd < 0 ? "" : Parser.unescapeEntities(source.substring(at, entityEnd), false);
            if (entityEnd >= 0 && meant.length() <= 2 && literal.startsWith(meant, i)) {
                meant.codePoints().forEach(each -> readCharacter(each, entityEnd));
                i += meant.length();
                continue;
            }
            boolean isEscape = i >= verbatimEnd
                    && source.startsWith("\\" + Character.toString(character), at)
                    && character < 0x7f
                    && character > ' '
                    && !Character.isLetterOrDigit(character);
            if (character == '\n' && !isEscape) {
                readLineEnd(false);
            } else {
                isLost |= !isEscape && !source.startsWith(Character.toString(character), at);
                readCharacter(character, at + Character.charCount(character) + (isEscape ? 1 : 0));
            }
            i += Character.charCount(character);
        }
    }

    private void readLineEnd(boolean isHard) {
        boolean isBreak =
                isHard || (nextCodePoint() == '\n' && expected.get(units.size()).isLineEnd());
        readCharacter(isBreak ? '\n' : ' ', endOf(LINE_END));
    }

    private void readObject(int end) {
        isLost |= nextCodePoint() != '\ufffc' && nextCodePoint() != '\n';
        add(take(end));
    }

    private void readCode(Code code) {
        int ticksEnd = endOf(TICKS);
        int end = endOf(code);
        isLost |= ticksEnd < 0 || end < 0;
        if (isLost) {
            return;
        }
        String inside = source.substring(ticksEnd, end - (ticksEnd - at)).replaceAll("\n[ \t]*+", " ");
        boolean isPadded = inside.length() > code.getLiteral().length();
        Open mark = start(InlineTags.of(Format.CODE), "", isPadded ? endOfLiteralAt(ticksEnd) : ticksEnd);
        readLiteral(code.getLiteral());
        end(mark, end);
    }

    /** Text in which a backslash or an ampersand is itself. */
    private void readLiteral(String text) {
        text.codePoints().forEach(character -> readCharacter(character, endOfLiteralAt(at)));
    }

    private int endOfLiteralAt(int start) {
        int end = start < source.length() ? source.offsetByCodePoints(start, 1) : -1;
        while (source.startsWith("\n", start) && (source.startsWith(" ", end) || source.startsWith("\t", end))) {
            end++;
        }
        return end;
    }

    private void readLink(Link link) {
        boolean isBare = SyntaxNodes.isBare(link);
        boolean isAngled = !isBare && source.startsWith("<", at);
        Marks.Link target = units.size() < expected.size()
                ? expected.get(units.size()).marks().link()
                : null;
        Open mark = start(target == null ? null : InlineTags.of(target), "", at + (isBare ? 0 : 1));
        if (isAngled && link.getFirstChild() instanceof Text text) {
            readLiteral(text.getLiteral());
        } else {
            readChildren(link);
        }
        end(mark, isBare ? at : endOf(link));
    }

    /** Gives the last node that it has read, which for an extension's atom is the closing tag. */
    private Node readTag(HtmlInline tag) {
        String literal = tag.getLiteral();
        String name = literal.replaceFirst("(?s)^</?([\\w:-]*+).*", "$1").toLowerCase(Locale.ROOT);
        if (name.isEmpty()) {
            hidden += take(endOf(tag));
        } else if (literal.startsWith("</")) {
            open.stream()
                    .filter(each -> each.tagName.equals(name))
                    .reduce((outer, inner) -> inner)
                    .ifPresentOrElse(mark -> end(mark, endOf(tag)), () -> isLost = true);
        } else if (name.equals("br") || name.equals("img")) {
            readObject(endOf(tag));
        } else if (reader.readHtml(literal + "x") instanceof Inline.Text text) {
            List<HtmlTag> tags = InlineTags.around(text);
            start(tags.size() == 1 ? tags.get(0) : null, name, endOf(tag));
        } else {
            Node last = tag;
            while (last.getNext() != null
                    && !(last instanceof HtmlInline each && each.getLiteral().startsWith("</" + name))) {
                last = last.getNext();
            }
            readObject(endOf(last));
            return last;
        }
        return tag;
    }

    private Open start(@Nullable HtmlTag tag, String tagName, int end) {
        int start = at;
        String opening = take(end);
        Open mark =
                new Open(tag == null ? null : new SourceMark(tag, open.size(), opening), tagName, units.size(), start);
        open.add(mark);
        return mark;
    }

    private void end(Open started, int end) {
        open.remove(started);
        int contentEnd = at;
        String closing = take(end);
        SourceMark mark = started.mark;
        if (units.size() == started.firstUnit) {
            hidden += source.substring(started.start, at);
        } else if (mark != null) {
            mark.content = source.substring(started.start + mark.opening.length(), contentEnd);
            mark.closing = hidden + closing;
            hidden = "";
        }
    }
}
