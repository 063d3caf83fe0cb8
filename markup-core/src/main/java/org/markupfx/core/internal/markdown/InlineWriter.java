package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.markdown.TextUnit.SourceMark;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Writes the content of a paragraph as Markdown. What comes from the original is written as it was there. Each unit and span has
 * its own {@link Explicitness}, which {@link PlainestForm} chooses.
 */
final class InlineWriter {
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    final List<TextUnit> units;
    final UnitWriter unitWriter;
    final Explicitness[] levels;

    private final List<List<MarkSpan>> spans;
    private final boolean multiline;
    private final FileConventions conventions;
    private final LinkTargets targets;
    private final boolean isTidy;
    private final StringBuilder out = new StringBuilder();

    /** The next unit whose hidden text has not been written. */
    private int nextHidden;

    /** Headings and cells are not {@code multiline}. */
    InlineWriter(List<TextUnit> units, boolean multiline, MarkdownReader reader, FileConventions conventions) {
        this.units = units;
        this.multiline = multiline;
        this.conventions = conventions;
        targets = new LinkTargets(reader.definitions);
        isTidy = reader.isTidy();
        unitWriter = new UnitWriter(units, multiline, reader, conventions);
        spans = MarkSpan.of(units);
        levels = new Explicitness[units.size()];
        Arrays.fill(levels, Explicitness.PLAIN);
    }

    List<MarkSpan> spans() {
        return spans.stream().flatMap(List::stream).distinct().toList();
    }

    String write() {
        out.setLength(0);
        nextHidden = 0;
        write(0, units.size(), List.of());
        int last = out.length() - 1;
        return last >= 0 && " \t\f".indexOf(out.charAt(last)) >= 0
                ? out.substring(0, last) + entity(out.charAt(last))
                : out.toString();
    }

    private static String entity(int blank) {
        return "&#" + blank + ";";
    }

    static int longestBacktickRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }

    private void write(int from, int to, List<MarkSpan> open) {
        for (int start = from; start < to; ) {
            if (start >= nextHidden) {
                out.append(unitWriter.hiddenBefore(start, levels[start]));
                nextHidden = start + 1;
            }
            MarkSpan span = outermost(start, to, open);
            if (span == null) {
                writeUnit(start++);
                continue;
            }
            int end = span.format == Format.CODE ? endOfCode(start, to) : Math.min(span.to, to);
            List<MarkSpan> inside =
                    Stream.concat(open.stream(), Stream.of(span)).toList();
            if (span.link != null) {
                writeLink(span, span.link, start, end, inside);
            } else if (span.format == Format.CODE) {
                writeCode(span, start, end, inside);
            } else {
                writeFormat(span, start, end, inside);
            }
            start = end;
        }
    }

    /** Markdown ignores a blank at the start of a line. */
    private void writeUnit(int index) {
        String text = unitWriter.write(index, levels[index]);
        boolean startsLine = out.isEmpty() || out.charAt(out.length() - 1) == '\n';
        out.append(startsLine && text.length() == 1 && units.get(index).isBlank() ? entity(text.charAt(0)) : text);
    }

    /** The span that runs longest opens first, as a person would nest them. Code holds no other. */
    private @Nullable MarkSpan outermost(int start, int to, List<MarkSpan> open) {
        MarkSpan best = null;
        for (MarkSpan span : spans.get(start)) {
            if (!open.contains(span)
                    && (best == null || (span.format != Format.CODE && opensBefore(span, best, start, to)))) {
                best = span;
            }
        }
        return best;
    }

    private boolean opensBefore(MarkSpan span, MarkSpan other, int start, int to) {
        int end = Math.min(span.to, to);
        if (end != Math.min(other.to, to)) {
            return end > Math.min(other.to, to);
        }
        if (span.source != null && other.source != null) {
            return span.source.depth < other.source.depth;
        }
        return span.format != null && other.link != null && isBare(other, other.link, start, end);
    }

    private int endOfCode(int start, int to) {
        int end = start + 1;
        while (end < to && spans.get(end).equals(spans.get(start)) && isText(end) == isText(start)) {
            end++;
        }
        return end;
    }

    private boolean isText(int index) {
        return units.get(index).inline() instanceof Inline.Text;
    }

    private String literally(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(index -> unitWriter.writeLiterally(index, levels[index]))
                .collect(joining());
    }

    /** The original's way of writing a span, if it is to be used at the span's level. */
    private @Nullable SourceMark sourceOf(MarkSpan span, Explicitness until) {
        SourceMark source = span.source;
        boolean fits = source != null
                && !source.closing.isEmpty()
                && (multiline || !(source.opening + source.closing).contains("\n"))
                && !span.level.isAtLeast(source.isHtml() ? Explicitness.TAGGED : until);
        return fits ? source : null;
    }

    private void writeCode(MarkSpan span, int from, int to, List<MarkSpan> open) {
        SourceMark source = sourceOf(span, Explicitness.ESCAPED);
        if (!isText(from) || span.level == Explicitness.TAGGED || (source != null && source.isHtml())) {
            writeFormat(span, from, to, open);
            return;
        }
        String text = literally(from, to);
        String ticks = "`".repeat(longestBacktickRun(text) + 1);
        String padding = ticks.length() > 1 || text.matches("(?s) .*[^ ].* ") ? " " : "";
        out.append(source == null ? ticks + padding + text + padding + ticks : source.opening + text + source.closing);
    }

    private void writeFormat(MarkSpan span, int from, int to, List<MarkSpan> open) {
        int start = out.length();
        // A mark that has begun keeps a blank after it from starting the line.
        out.append('<');
        write(from, to, open);
        boolean isBesideSpace = isSpace(out.charAt(start + 1)) || isSpace(out.charAt(out.length() - 1));
        SourceMark source = sourceOf(span, Explicitness.SEPARATED);
        String delimiter = isBesideSpace || span.level == Explicitness.TAGGED ? "" : delimiterOf(span);
        if (source != null && (source.isHtml() || !delimiter.isEmpty())) {
            out.replace(start, start + 1, source.opening).append(source.closing);
        } else if (delimiter.isEmpty()) {
            out.replace(start, start + 1, UnitWriter.oneLine(PlainTags.of(span.tag)))
                    .append(span.tag.closing());
        } else {
            out.replace(start, start + 1, delimiter).append(delimiter);
        }
    }

    private String delimiterOf(MarkSpan span) {
        FileConventions used = span.level.isAtLeast(Explicitness.SEPARATED) ? FileConventions.NONE : conventions;
        if (span.format == Format.BOLD) {
            return used.get(FileConventions.Choice.STRONG);
        }
        return span.format == Format.ITALIC
                ? used.get(FileConventions.Choice.EMPHASIS)
                : span.format == Format.STRIKE ? "~~" : "";
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** Whether the link is its own text, and is to be written as nothing more. */
    private boolean isBare(MarkSpan span, Marks.Link link, int from, int to) {
        Marks marks = units.get(from).marks();
        boolean wasBare = span.source != null && !span.source.opening.startsWith("[") && !span.source.isHtml();
        if (link.title() != null
                || span.level.isAtLeast(Explicitness.SEPARATED)
                || (span.source != null && !wasBare)
                || marks.has(Format.CODE)
                || !InlineTags.spans(marks).isEmpty()
                || !IntStream.range(from, to)
                        .allMatch(i -> isText(i) && units.get(i).marks().equals(marks))) {
            return false;
        }
        String text = literally(from, to);
        return wasBare || isTidy
                ? text.equals(link.href())
                        ? text.contains(":")
                        : text.equals(link.href().replaceFirst("^mailto:|^http://(?=www\\.)", ""))
                : text.equals(link.href()) && text.matches("https?://[^\\s<>]+");
    }

    private void writeLink(MarkSpan span, Marks.Link link, int from, int to, List<MarkSpan> open) {
        SourceMark source = sourceOf(span, Explicitness.SEPARATED);
        if (isBare(span, link, from, to) && open.containsAll(spans.get(from))) {
            boolean isAngled = span.level != Explicitness.PLAIN || (source != null && source.opening.equals("<"));
            if (isAngled) {
                out.append('<').append(literally(from, to)).append('>');
            } else {
                IntStream.range(from, to).forEach(index -> out.append(unitWriter.write(index, Explicitness.PLAIN)));
            }
        } else if (span.level == Explicitness.TAGGED || (source != null && source.isHtml())) {
            writeFormat(span, from, to, open);
        } else {
            // An exclamation mark before the bracket would make an image.
            if (from > 0 && units.get(from - 1).codePoint() == '!' && endsInBare('!')) {
                out.insert(out.length() - 1, '\\');
            }
            int start = out.append('[').length();
            write(from, to, open);
            String text = out.substring(start);
            out.append(
                    source != null && source.opening.equals("[")
                            ? closingOf(source, text)
                            : "]" + targets.write(text, link, span.level));
        }
    }

    private boolean endsInBare(char sign) {
        int last = out.length() - 1;
        return last >= 0 && out.charAt(last) == sign && (last == 0 || out.charAt(last - 1) != '\\');
    }

    /** A link that was named by its text has to be told that name once the text is another. */
    private static String closingOf(SourceMark link, String text) {
        boolean isNamedByText = link.closing.equals("]") || link.closing.equals("][]");
        return isNamedByText && !text.equalsIgnoreCase(link.content) ? "][" + link.content + "]" : link.closing;
    }
}
