package org.markupfx.core.internal.markdown;

import java.util.BitSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Formulas, template tags and wiki links: text for other programs, in which Markdown's punctuation means nothing. The
 * reader takes it as it stands, and the writer does not escape it.
 */
record LiteralSpans(boolean formulasAllowed, boolean markdownMode)
        implements InlineContentParserFactory, InlineContentParser {
    /** As on GitHub, dollar signs hug a formula and stand apart from other words, which leaves prices alone. */
    private static final String FORMULA =
            "(?<![a-zA-Z0-9$])(?:\\$\\$(?:[^$\\\\]|\\\\.)++\\$\\$|\\$(?!\\s)(?:[^$\\\\]|\\\\.)++(?<!\\s)\\$)(?![a-zA-Z0-9$])";

    private static final String TEMPLATE = "\\{[{%](?:(?!\\{[{%]|[}%]\\})[^\\n])*+[}%]\\}";
    private static final String WIKI_LINK = "\\[\\[[^\\[\\]\\n]++\\]\\]";
    private static final Pattern ANY = Pattern.compile(FORMULA + "|" + TEMPLATE + "|" + WIKI_LINK, Pattern.DOTALL);

    private static final Pattern HTML_TAG = Pattern.compile("<[/!?]|<[a-zA-Z][\\w+.-]*+(?:[>/:@]|\\s++[a-zA-Z_:/>])");

    /** A span with any of these is not literal: format version 1 wrote them as markup there, and an unescaped tag would be live HTML in other programs. */
    private static final Pattern MARKUP = Pattern.compile("\\*\\*|~~|`|\\]\\(|&#|\\\\\\n|" + HTML_TAG.pattern());

    /** Emphasis around whole words, and the escapes that TeX has no use for. */
    private static final Pattern MARKUP_IN_FORMULAS =
            Pattern.compile("[\\s$]\\*[^\\s*][^*]*+(?<!\\s)\\*|(?<!\\\\)(?:\\\\\\\\)*+\\\\[\\[\\]<*]");

    private static final Pattern MARKUP_OUTSIDE_FORMULAS = Pattern.compile("\\*[^*]*+\\*|\\\\\\p{Punct}");

    boolean isLiteral(String span) {
        // The site's program reads a tag or wiki link before Markdown, and would take escapes for part of it.
        if (markdownMode && !span.startsWith("$")) {
            return !HTML_TAG.matcher(span).find() && !(span.startsWith("[") && span.contains("`"));
        }
        return span.matches("\\$`[^`]++`\\$")
                || (!MARKUP.matcher(span).find()
                        && !(span.startsWith("$") ? MARKUP_IN_FORMULAS : MARKUP_OUTSIDE_FORMULAS)
                                .matcher(span)
                                .find());
    }

    /** A template tag with HTML in it cannot be text, whose HTML is escaped. As Markdown, it would lose that in a copy. */
    private boolean isSource(String span) {
        return markdownMode
                && span.startsWith("{")
                && HTML_TAG.matcher(span).results().anyMatch(tag -> span.charAt(tag.start() - 1) != '\\');
    }

    /** The characters of a text that are in such spans. */
    BitSet placesIn(String text) {
        BitSet places = new BitSet();
        ANY.matcher(text)
                .results()
                .filter(span -> isLiteral(span.group()))
                .forEach(span -> places.set(span.start(), span.end()));
        return places;
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return formulasAllowed ? Set.of('$', '{') : Set.of('$', '{', '\\');
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        if (scanner.next('\\')) {
            return escapedFormula(scanner);
        }
        Position start = scanner.position();
        int previous = scanner.peekPreviousCodePoint();
        String ahead = (previous < 0x80 ? (char) previous : ' ')
                + (scanner.peek() == '$' ? pastNextDollar(scanner) : pastTemplate(scanner));
        Matcher span = ANY.matcher(ahead).region(1, ahead.length()).useTransparentBounds(true);
        if (!span.lookingAt()) {
            return ParsedInline.none();
        }
        boolean isSource = isSource(span.group());
        if (!isSource && !isLiteral(span.group())) {
            return ParsedInline.none();
        }
        scanner.setPosition(start);
        span.group().chars().forEach(unused -> scanner.next());
        if (isSource) {
            return ParsedInline.of(SyntaxNodes.InlineNode.source(span.group()), scanner.position());
        }
        return ParsedInline.of(
                formulasAllowed && span.group().startsWith("$")
                        ? new SyntaxNodes.InlineNode(new Inline.Formula(span.group(), Marks.NONE))
                        : new Text(span.group()),
                scanner.position());
    }

    /** Where a formula is plain text, the escape that keeps text from being one has to be kept as source. */
    private ParsedInline escapedFormula(Scanner scanner) {
        if (!scanner.next('$')) {
            return ParsedInline.none();
        }
        Position end = scanner.position();
        StringBuilder ahead = new StringBuilder("$");
        while (scanner.hasNext() && scanner.peek() != '$') {
            take(scanner, ahead, 1);
        }
        take(scanner, ahead, 2);
        Matcher span = ANY.matcher(ahead.toString().replace("\\$", "$"));
        return span.lookingAt() && isLiteral(span.group())
                ? ParsedInline.of(SyntaxNodes.InlineNode.source("\\$"), end)
                : ParsedInline.none();
    }

    /** These two stop where the next attempt would start, which keeps reading linear. */
    private static String pastNextDollar(Scanner scanner) {
        StringBuilder text = new StringBuilder();
        for (take(scanner, text, 2); scanner.hasNext() && scanner.peek() != '$'; ) {
            take(scanner, text, scanner.peek() == '\\' ? 2 : 1);
        }
        take(scanner, text, 3);
        return text.toString();
    }

    private static String pastTemplate(Scanner scanner) {
        StringBuilder text = new StringBuilder();
        take(scanner, text, 2);
        for (boolean goesOn = text.toString().matches("\\{[{%]"); goesOn && scanner.hasNext(); ) {
            take(scanner, text, 1);
            goesOn = text.length() < 4 || !Set.of("}}", "%}", "{{", "{%").contains(text.substring(text.length() - 2));
        }
        return text.toString();
    }

    private static void take(Scanner scanner, StringBuilder text, int count) {
        for (int i = 0; i < count && scanner.hasNext(); i++) {
            text.append(scanner.peek());
            scanner.next();
        }
    }
}
