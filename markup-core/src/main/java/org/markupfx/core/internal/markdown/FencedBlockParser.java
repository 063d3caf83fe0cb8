package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;

/**
 * Starts front matter, formula blocks, and the shortcodes that are kept as source. It looks ahead, as without their last line they
 * are ordinary Markdown.
 */
final class FencedBlockParser implements BlockParserFactory {
    private static final Pattern KEY = Pattern.compile("[\"']?[\\p{L}\\p{N}_$][^:=]*[:=](\\s.*)?");

    private static final Pattern DATA_LINE = Pattern.compile("|[ \t#].*|- .*|" + KEY.pattern());

    private final String source;
    private final boolean startsFile;
    private final boolean keepsShortcodes;
    private List<String> lines = List.of();

    FencedBlockParser(String source, boolean startsFile, boolean keepsShortcodes) {
        this.keepsShortcodes = keepsShortcodes;
        this.source = source;
        this.startsFile = startsFile;
    }

    private List<String> lines() {
        lines = lines.isEmpty() ? source.lines().toList() : lines;
        return lines;
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int number = state.getLine().getSourceSpan().getLineIndex();
        if (number == 0 && startsFile && state.getIndex() == 0) {
            String fence = line.toString().stripTrailing();
            int last = endOfFrontMatter(fence);
            if (last > 0) {
                return start(
                        state,
                        last + 1,
                        all -> new Block.FrontMatter(
                                fence.equals("---") ? Block.FrontMatter.Syntax.YAML : Block.FrontMatter.Syntax.TOML,
                                String.join("\n", all.subList(1, last))));
            }
        }
        char sign = line.charAt(state.getNextNonSpaceIndex());
        if (state.getIndent() >= 4 || !(sign == '$' || (sign == '{' && keepsShortcodes))) {
            return BlockStart.none();
        }
        String first = line.subSequence(state.getNextNonSpaceIndex(), line.length())
                .toString()
                .strip();
        if (sign == '{') {
            int count = Shortcodes.endOfSource(lines(), number, first) - number + 1;
            return count == 1
                    ? BlockStart.none()
                    : start(state, count, all -> new Block.Source(String.join("\n", all)));
        }
        int last = opensFormula(first, matched) ? endOfFormula(number) : number;
        return last == number ? BlockStart.none() : start(state, last - number + 1, FencedBlockParser::formula);
    }

    static boolean startsWithFrontMatter(String markdown) {
        String fence = markdown.lines().findFirst().orElse("").stripTrailing();
        return new FencedBlockParser(markdown, true, false).endOfFrontMatter(fence) > 0;
    }

    /** The line of its closing fence, or 0. Version 1 wrote a blank line after a rule, and before the next. */
    private int endOfFrontMatter(String fence) {
        if (!fence.equals("---") && !fence.equals("+++")) {
            return 0;
        }
        int last = 1;
        while (last < lines().size()
                && !List.of(fence, fence.replace("---", "..."))
                        .contains(lines().get(last).stripTrailing())) {
            last++;
        }
        if (last == lines().size()) {
            return 0;
        }
        List<String> body = lines().subList(1, last);
        boolean startsBlank = !body.isEmpty() && body.get(0).isBlank();
        boolean hasGaps = body.stream().skip(1).anyMatch(String::isBlank);
        boolean hasKey = body.stream()
                .filter(each -> !each.isBlank() && !each.startsWith("#"))
                .findFirst()
                .filter(KEY.asMatchPredicate().or(each -> each.startsWith("[") && fence.equals("+++")))
                .isPresent();
        boolean isData = !hasGaps
                || (!body.get(body.size() - 1).isBlank() && body.stream().allMatch(DATA_LINE.asMatchPredicate()));
        return (startsBlank ? hasKey && isData : hasKey || !hasGaps) ? last : 0;
    }

    private static boolean opensFormula(String line, MatchedBlockParser matched) {
        if (!line.startsWith("$$") || line.indexOf("$$", 2) > 0 || (line.endsWith("\\") && !line.endsWith("\\\\"))) {
            return false;
        }
        String before = matched.getParagraphLines().getContent();
        boolean closesOne = before.split("\\$\\$", -1).length % 2 == 0;
        return before.isEmpty() || (line.equals("$$") && !closesOne);
    }

    private int endOfFormula(int first) {
        for (int number = first + 1;
                number < lines().size() && !lines().get(number).matches("[\\s>]*+");
                number++) {
            String line = lines().get(number).stripTrailing();
            if (line.contains("$$")) {
                return line.endsWith("$$") ? number : first;
            }
        }
        return first;
    }

    private static Block formula(List<String> lines) {
        String whole = String.join("\n", lines).strip();
        String inside = whole.substring(2, whole.length() - 2);
        return new Block.Formula(inside.replaceFirst("^[ \t]*+\n?", "").replaceFirst("(\n[ \t]*+|[ \t])\\z", ""));
    }

    private static BlockStart start(ParserState state, int count, Function<List<String>, Block> read) {
        return BlockStart.of(new Lines(count, read)).atIndex(state.getIndex());
    }

    private static final class Lines extends AbstractBlockParser {
        private final SyntaxNodes.BlocksNode node = new SyntaxNodes.BlocksNode(List.of());
        private final List<String> lines = new ArrayList<>();
        private final int count;
        private final Function<List<String>, Block> read;

        Lines(int count, Function<List<String>, Block> read) {
            this.count = count;
            this.read = read;
        }

        @Override
        public org.commonmark.node.Block getBlock() {
            return node;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return lines.size() < count ? BlockContinue.atIndex(state.getIndex()) : BlockContinue.none();
        }

        @Override
        public void addLine(SourceLine line) {
            lines.add(line.getContent().toString());
        }

        /** The quote or item around it can end before its last line. */
        @Override
        public void closeBlock() {
            node.blocks =
                    List.of(lines.size() == count ? read.apply(lines) : new Block.Source(String.join("\n", lines)));
        }
    }
}
