package org.markupfx.core.internal.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.cleaner.LosslessTags;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;

/**
 * Reads the HTML in a Markdown file. What the cleaner would not keep whole stays in the document as source text.
 */
final class EmbeddedHtml {
    private static final Pattern TAG =
            Pattern.compile("<(?:(/?)([a-zA-Z][\\w:-]*+)(?:\"[^\"]*+\"|'[^']*+'|[^<>\"'])*+>|!--\\s*+-->|[!?/a-zA-Z])");
    private static final Set<String> VOID = Set.of("br", "hr", "img", "meta");
    private static final Pattern DETAILS_START =
            Pattern.compile("(?is)\\s*+<details[^<>]*+>\\s*+(?:<summary(?:(?!</summary>).)*+</summary>\\s*+)?");
    private static final Pattern DETAILS_END = Pattern.compile("(?i)\\s*+</details>[ \\t]*+(\\n|\\z)");
    private static final Pattern DETAILS_TAG = Pattern.compile("(?i)<(/?)details[\\s>]");
    /** The search through one summary stops at the next, which keeps the time for nested ones linear. */
    private static final Pattern ODD_DETAILS = Pattern.compile(
            "(?i)<details(?![^<>]*data-markupfx)[^<>]*+>\\s*+(?!<summary)|<summary[^<>]*+>(?:(?!</summary>|<summary[^<>]*+>|<(?:p|h\\d|div|ul|ol)[\\s>])[\\s\\S])*+(?!</summary>|<summary[^<>]*+>)|</kbd><kbd>");

    private final LosslessTags lossless;
    private final HtmlCleaner cleaner;

    EmbeddedHtml(FormatRules rules) {
        lossless = new LosslessTags(rules);
        cleaner = HtmlCleaner.forLoading().withFormat(rules);
    }

    /** Whether an HTML block is the start of details that hold Markdown. */
    static boolean opensDetails(String html) {
        return DETAILS_START.matcher(html).matches();
    }

    static boolean leavesDetailsOpen(String markdown) {
        return DETAILS_TAG
                        .matcher(markdown)
                        .results()
                        .mapToInt(tag -> tag.group(1).isEmpty() ? 1 : -1)
                        .sum()
                > 0;
    }

    /** Reads the HTML blocks among a node's children. */
    void readBlocks(Node parent, LosslessTags.Place place) {
        Deque<HtmlBlock> openDetails = new ArrayDeque<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof HtmlBlock html
                    && DETAILS_END.matcher(html.getLiteral()).lookingAt()
                    && !openDetails.isEmpty()) {
                splitAfterFirstLine(html);
                child = asDetails(openDetails.pop(), html);
            } else if (child instanceof HtmlBlock html) {
                // Each start is counted, also one that stays source, so that an end finds its own.
                DETAILS_TAG.matcher(html.getLiteral()).results().forEach(tag -> {
                    if (tag.group(1).isEmpty()) {
                        openDetails.push(html);
                    } else {
                        openDetails.poll();
                    }
                });
            }
        }
        for (Node child : SyntaxNodes.childrenOf(parent)) {
            if (child instanceof HtmlBlock html) {
                String source = html.getLiteral().replaceFirst("^[ \t]++", "");
                SyntaxNodes.replace(
                        html,
                        new SyntaxNodes.BlocksNode(read(source, place).orElse(List.of(new Block.Source(source)))));
            }
        }
    }

    private static void splitAfterFirstLine(HtmlBlock html) {
        String[] lines = html.getLiteral().split("\n", 2);
        List<SourceSpan> spans = List.copyOf(html.getSourceSpans());
        if (lines.length == 2 && spans.size() > 1) {
            HtmlBlock rest = new HtmlBlock();
            rest.setLiteral(lines[1]);
            rest.setSourceSpans(spans.subList(1, spans.size()));
            html.setLiteral(lines[0]);
            html.insertAfter(rest);
        }
    }

    /** Replaces the nodes from start to end with one details node, and gives that. Gives the end if it cannot. */
    private Node asDetails(HtmlBlock start, HtmlBlock end) {
        Node last = !start.getLiteral().contains("<summary") && start.getNext() instanceof HtmlBlock next && next != end
                ? next
                : start;
        String opening = start.getLiteral() + (last == start ? "" : ((HtmlBlock) last).getLiteral());
        List<Block> read = DETAILS_START.matcher(opening).matches()
                ? read(opening + "</details>", LosslessTags.Place.BLOCK).orElse(List.of())
                : List.of();
        if (read.size() != 1 || !(read.get(0) instanceof Block.Details summarised) || !opening.contains("<summary")) {
            return end;
        }
        SyntaxNodes.ContainerNode details = new SyntaxNodes.ContainerNode(BlockTags.details(summarised.open()));
        details.firstInnerLine =
                last.getSourceSpans().get(last.getSourceSpans().size() - 1).getLineIndex() + 1;
        details.lastInnerLine = SyntaxNodes.firstLine(end) - 1;
        details.appendChild(new SyntaxNodes.BlocksNode(summarised.blocks()));
        while (last.getNext() != end) {
            details.appendChild(last.getNext());
        }
        end.unlink();
        if (last != start) {
            last.unlink();
        }
        return SyntaxNodes.replace(start, details);
    }

    private Optional<List<Block>> read(String html, LosslessTags.Place place) {
        Deque<String> open = new ArrayDeque<>();
        StringBuilder accepted = new StringBuilder();
        Matcher tag = TAG.matcher(html);
        while (tag.find()) {
            String name = nameOf(tag);
            String written = tag.group();
            if (name.isEmpty()) {
                written = written.endsWith(">") ? "" : null;
            } else if (isClosing(tag)) {
                written = name.equals(open.poll()) ? written : null;
            } else {
                written = lossless.accept(written, open.isEmpty() ? place : LosslessTags.Place.BLOCK)
                        .orElse(null);
                if (!VOID.contains(name)) {
                    open.push(name);
                }
            }
            if (written == null) {
                return Optional.empty();
            }
            tag.appendReplacement(accepted, Matcher.quoteReplacement(written));
        }
        if (!open.isEmpty() || ODD_DETAILS.matcher(html).find()) {
            return Optional.empty();
        }
        // The added <hr> keeps the cleaner from turning empty input into an empty paragraph.
        CleanDocument clean =
                cleaner.read(tag.appendTail(accepted).append("<hr>").toString());
        return clean.dropped().isEmpty() ? Optional.of(withoutLast(clean.blocks())) : Optional.empty();
    }

    /** A page takes in what follows it. */
    private static List<Block> withoutLast(List<Block> blocks) {
        List<Block> rest = new ArrayList<>(blocks);
        if (rest.remove(rest.size() - 1) instanceof Block.Group page
                && page.blocks().size() > 1) {
            rest.add(page.with(withoutLast(page.blocks())));
        }
        return rest;
    }

    private static String nameOf(Matcher tag) {
        return tag.group(2) == null ? "" : tag.group(2).toLowerCase(Locale.ROOT);
    }

    private static boolean isClosing(Matcher tag) {
        return "/".equals(tag.group(1));
    }

    /** Takes the tags of one paragraph or cell. A start tag is read only if its end tag is there too. */
    void readInlines(List<HtmlInline> tags) {
        Map<String, Deque<HtmlInline>> open = new HashMap<>();
        Set<HtmlInline> read = new HashSet<>();
        for (HtmlInline node : tags) {
            Matcher tag = TAG.matcher(node.getLiteral());
            if (!tag.matches()) {
                continue;
            }
            String name = nameOf(tag);
            Deque<HtmlInline> starts = open.computeIfAbsent(name, unused -> new ArrayDeque<>());
            if (isClosing(tag)) {
                HtmlInline start = starts.poll();
                if (start != null && !followsKey(start) && accept(start)) {
                    read.addAll(List.of(start, node));
                }
            } else if (!name.isEmpty() && !VOID.contains(name)) {
                starts.push(node);
            } else if (name.isEmpty() || accept(node)) {
                read.add(node);
            }
        }
        tags.stream()
                .filter(node -> !read.contains(node))
                .forEach(node -> SyntaxNodes.replace(node, SyntaxNodes.InlineNode.source(node.getLiteral())));
    }

    /** Two keys with nothing between them would become one. */
    private static boolean followsKey(HtmlInline start) {
        return start.getLiteral().equals("<kbd>")
                && start.getPrevious() instanceof HtmlInline before
                && before.getLiteral().equals("</kbd>");
    }

    private boolean accept(HtmlInline node) {
        Optional<String> accepted = lossless.accept(node.getLiteral(), LosslessTags.Place.LINE);
        accepted.ifPresent(node::setLiteral);
        return accepted.isPresent();
    }
}
