package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.BuiltIn;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.Tag;

/** Writes the content of a paragraph as Markdown. */
final class InlineWriter {
    /** Stands where Markdown needs something, or must not see two things together. */
    static final String NOTHING = "<!-- -->";

    /** From the most natural to the most explicit. */
    enum Form {
        /** Text as it is. */
        BARE,
        /** Punctuation that could be markup is escaped. */
        ESCAPED,
        /** Escaped, and text that looks like an address is kept from becoming a link. */
        UNLINKED,
        /** As above, with HTML tags for the formats. */
        TAGGED
    }

    /**
     * One way to write.
     *
     * @param editing whether the text is to be compared with a source, which may have bare mail addresses
     * @param references whether a link whose target is defined refers to that
     * @param sparing whether formulas, template tags and wiki links are left unescaped
     */
    record Spelling(
            Form form, Habits habits, boolean editing, boolean references, boolean sparing, MarkdownReader reader) {
        /** From the one that fits a file best to the one that is most sure to read back. */
        static List<Spelling> all(MarkdownReader reader, Habits habits, boolean editing) {
            boolean refers = reader.definitions.hasLinks();
            boolean hasHabits = !Stream.of(Habits.Of.EMPHASIS, Habits.Of.STRONG, Habits.Of.HARD_BREAK)
                    .allMatch(habits::isUsual);
            Habits own = hasHabits ? habits : Habits.NONE;
            return Stream.of(Form.values())
                    .flatMap(form -> Stream.of(
                            new Spelling(form, own, editing, refers && !editing, true, reader),
                            new Spelling(form, own, editing, refers, true, reader),
                            new Spelling(form, Habits.NONE, false, false, true, reader),
                            new Spelling(form, Habits.NONE, false, false, form == Form.BARE, reader)))
                    .distinct()
                    .toList();
        }
    }

    private static final Pattern PUNCTUATION =
            Pattern.compile("[\\\\`*\\[\\]~]|<(?! )|&(?=[#\\w]+;)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");
    private static final Pattern BLOCK_START =
            Pattern.compile("^(\\d{0,9})((?<=\\d)[.)]|(?<!\\d)[-+#>=|])", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern EDGE_BLANK =
            Pattern.compile("^[ \t\f]|[ \t\f]$", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern ADDRESS_PART = Pattern.compile("(?<=\\w)(?=://|@\\w)|(?<=www)(?=\\.)");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final Spelling spelling;
    private final Form form;
    private final boolean multiline;
    private final StringBuilder out = new StringBuilder();

    /** The atom that ends at {@link #atomEnd}, which what follows must not run into. */
    private @Nullable Tag lastAtom;

    private int atomEnd = -1;

    private InlineWriter(Spelling spelling, boolean multiline) {
        this.spelling = spelling;
        form = spelling.form;
        this.multiline = multiline;
    }

    /** Headings and cells are not {@code multiline}. */
    static String write(List<Inline> content, Spelling spelling, boolean multiline) {
        InlineWriter writer = new InlineWriter(spelling, multiline);
        writer.write(content, Marks.NONE);
        String text = EDGE_BLANK
                .matcher(writer.out)
                .replaceAll(blank -> "&#" + (int) blank.group().charAt(0) + ";")
                .replace("\\\n", spelling.habits.get(Habits.Of.HARD_BREAK));
        if (spelling.form == Form.BARE) {
            return text;
        }
        return multiline
                ? BLOCK_START.matcher(text).replaceAll("$1\\\\$2")
                : text.replaceFirst("(?<= |^)(#+)$", "\\\\$1");
    }

    /** Whether it is source, a formula or a footnote's reference, which are Markdown already. */
    static boolean isVerbatim(Inline inline) {
        return inline instanceof Inline.Atom atom
                && Stream.of(BuiltIn.SOURCE, BuiltIn.FORMULA, BuiltIn.FOOTNOTE_REF)
                        .anyMatch(kind -> kind.is(atom.tag()));
    }

    static String verbatim(Inline.Atom atom) {
        return BuiltIn.FOOTNOTE_REF.is(atom.tag()) ? "[^" + atom.tag().value() + "]" : atom.text();
    }

    static int longestBacktickRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }

    /** Opens first the mark that runs longest, as a person would nest them. */
    private void write(List<Inline> content, Marks open) {
        for (int start = 0; start < content.size(); ) {
            Inline first = content.get(start);
            Marks.Link link = open.link() == null ? first.marks().link() : null;
            int end = link == null ? start : endOfRun(content, start, marks -> link.equals(marks.link()));
            Format longest = null;
            for (Format format : Marks.ORDER) {
                int runEnd = format == Format.CODE || open.has(format)
                        ? start
                        : endOfRun(content, start, marks -> marks.has(format));
                if (runEnd > end) {
                    longest = format;
                    end = runEnd;
                }
            }
            Tag tag = first.marks().tags().stream()
                    .filter(each -> !open.tags().contains(each))
                    .findFirst()
                    .orElse(null);
            int tagEnd = tag == null
                    ? -1
                    : endOfRun(content, start, marks -> marks.tags().contains(tag));
            // A colour around a link would not colour it.
            if (tag != null && tagEnd >= end && link == null) {
                end = tagEnd;
                out.append(oneLine(BuiltIn.withPlainTags(tag.opening())));
                write(content.subList(start, end), open.with(tag));
                out.append(tag.closing());
            } else if (longest != null) {
                writeFormat(longest, content.subList(start, end), open);
            } else if (link != null) {
                writeLink(link, content.subList(start, end), open);
            } else {
                writeLeaf(first, start == content.size() - 1);
            }
            start = Math.max(end, start + 1);
        }
    }

    private static int endOfRun(List<Inline> content, int start, Predicate<Marks> marked) {
        int end = start;
        while (end < content.size() && marked.test(content.get(end).marks())) {
            end++;
        }
        return end;
    }

    private void writeFormat(Format format, List<Inline> run, Marks open) {
        String delimiter = switch (format) {
            case BOLD -> spelling.habits.get(Habits.Of.STRONG);
            case ITALIC -> spelling.habits.get(Habits.Of.EMPHASIS);
            case STRIKE -> "~~";
            default -> "";
        };
        int start = out.length();
        write(run, open.with(format, true));
        // Delimiters do not work beside a space.
        boolean tagged = delimiter.isEmpty()
                || form == Form.TAGGED
                || isSpace(out.charAt(start))
                || isSpace(out.charAt(out.length() - 1));
        out.insert(start, tagged ? "<" + Marks.tag(format) + ">" : delimiter)
                .append(tagged ? "</" + Marks.tag(format) + ">" : delimiter);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private void writeLink(Marks.Link link, List<Inline> run, Marks open) {
        Marks inside = open.with(link);
        boolean isOwnText = link.title() == null && run.equals(List.of(new Inline.Text(link.href(), inside)));
        String shown = link.href().replaceFirst("^mailto:|^http://(?=www\\.)", "");
        if (spelling.editing
                && form != Form.TAGGED
                && !shown.equals(link.href())
                && link.title() == null
                && run.equals(List.of(new Inline.Text(shown, inside)))) {
            out.append(form == Form.BARE ? shown : "<" + shown + ">");
        } else if (isOwnText && link.href().matches("https?://[^\\s<>]+") && form != Form.TAGGED) {
            out.append(form == Form.BARE ? link.href() : "<" + link.href() + ">");
        } else if (form == Form.TAGGED) {
            out.append(oneLine(HtmlWriter.tag(link)));
            write(run, inside);
            out.append("</a>");
        } else {
            if (!out.isEmpty() && out.charAt(out.length() - 1) == '!') {
                out.insert(out.length() - 1, '\\');
            }
            int start = out.append('[').length();
            write(run, inside);
            String text = out.substring(start);
            out.append(']').append(target(text, link.href(), link.title()));
        }
    }

    private void writeLeaf(Inline leaf, boolean last) {
        boolean code = leaf.marks().has(Format.CODE);
        if (leaf instanceof Inline.Text text && code && form != Form.TAGGED) {
            String ticks = "`".repeat(longestBacktickRun(text.text()) + 1);
            String padding = ticks.length() > 1 || text.text().matches("(?s) .*[^ ].* ") ? " " : "";
            out.append(ticks)
                    .append(padding)
                    .append(text.text())
                    .append(padding)
                    .append(ticks);
            return;
        }
        out.append(code ? "<code>" : "");
        if (leaf instanceof Inline.Text text) {
            String escaped = form == Form.BARE ? text.text() : apart(text.text()) + escapeText(text.text());
            out.append(
                    form.compareTo(Form.UNLINKED) < 0
                            ? escaped
                            : ADDRESS_PART.matcher(escaped).replaceAll(NOTHING));
        } else if (leaf instanceof Inline.Atom atom && isVerbatim(atom)) {
            boolean touches = BuiltIn.FORMULA.is(atom.tag())
                    ? !out.isEmpty() && touchesFormula(out.charAt(out.length() - 1))
                    : BuiltIn.SOURCE.is(atom.tag()) && BuiltIn.SOURCE.is(lastAtom) && atomEnd == out.length();
            atomEnd = out.append(touches && form != Form.BARE ? NOTHING : "")
                    .append(verbatim(atom))
                    .length();
            lastAtom = atom.tag();
        } else if (leaf instanceof Inline.Atom atom) {
            out.append(oneLine(atom.tag().opening()))
                    .append(form == Form.BARE ? atom.text() : escapeText(atom.text()))
                    .append(atom.tag().closing());
        } else if (leaf instanceof Inline.Image image) {
            boolean fits =
                    image.width() == null && image.height() == null && !"".equals(image.alt()) && form != Form.TAGGED;
            String alt = Objects.requireNonNullElse(image.alt(), "");
            alt = form == Form.BARE ? alt : escapeText(alt);
            out.append(
                    fits ? "![" + alt + "]" + target(alt, image.src(), image.title()) : oneLine(HtmlWriter.tag(image)));
        } else {
            out.append(multiline && !last && !code && form != Form.TAGGED ? "\\\n" : "<br>");
        }
        out.append(code ? "</code>" : "");
    }

    private static String oneLine(String tag) {
        return tag.replace("\n", "&#10;");
    }

    /** What keeps a text from becoming part of the atom before it. */
    private String apart(String text) {
        if (atomEnd != out.length()) {
            return "";
        }
        if (BuiltIn.FORMULA.is(lastAtom) && touchesFormula(text.charAt(0))) {
            return NOTHING;
        }
        return BuiltIn.FOOTNOTE_REF.is(lastAtom) && "(:".indexOf(text.charAt(0)) >= 0 ? "\\" : "";
    }

    private static boolean touchesFormula(char c) {
        return c == '$' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    private String escapeText(String text) {
        return spelling.sparing
                ? spelling.reader.asTyped.escapeAround(text, InlineWriter::escape)
                : escape(text).replaceAll("[${]", "\\\\$0");
    }

    private static String escape(String text) {
        return PUNCTUATION.matcher(text).replaceAll("\\\\$0");
    }

    private String target(String text, String url, @Nullable String title) {
        Definitions defined = spelling.reader.definitions;
        String label = spelling.references ? defined.labelOf(url, title) : null;
        if (label != null) {
            return defined.defines(text, url, title) ? "" : "[" + label + "]";
        }
        return form == Form.BARE ? inlineTarget(url, title) : escapedTarget(url, title);
    }

    static String escapedTarget(String url, @Nullable String title) {
        return inlineTarget(url.replaceAll("[\\\\<>()]|&(?=[#\\w]+;)", "\\\\$0"), title);
    }

    private static String inlineTarget(String url, @Nullable String title) {
        String destination = url.isEmpty() || url.contains(" ") ? "<" + url + ">" : url;
        return "(" + destination + (title == null ? "" : " \"" + title.replaceAll("[\\\\\"&]", "\\\\$0") + "\"") + ")";
    }
}
