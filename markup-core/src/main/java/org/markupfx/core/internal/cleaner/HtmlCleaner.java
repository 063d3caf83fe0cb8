package org.markupfx.core.internal.cleaner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Library;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.HtmlPage;
import org.markupfx.core.internal.model.Block;

/**
 * Rewrites any HTML as plain HTML of the document format. Nothing of the input passes through as markup: it is read into
 * blocks, and those are written anew.
 */
public final class HtmlCleaner {
    private static final Pattern PAGE_TAG = Pattern.compile("<(?:html|body)[\\s>]", Pattern.CASE_INSENSITIVE);
    /** Tags that can affect what came before them: style sheets, frames, anchors and the links to them, and (the group) html and body. */
    private static final Pattern PAGE_WIDE_TAG = Pattern.compile(
            "<(?:style|frameset|div class=\"markup-page\"|a\\s[^>]{0,2000}?\\b(?:(?:name|id)\\s*=|href=[\"']?#(?!fn-))|(html|body))",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern HEAD_TAG =
            Pattern.compile("</?(?:!|head\\b|meta|title|link)", Pattern.CASE_INSENSITIVE);

    private static final List<String> SPREADSHEET_SIGNS =
            List.of("Excel.Sheet", "<google-sheets-html-origin", "a.comment-indicator");

    private final boolean foreignPaste;
    private final FormatRules rules;
    private final Function<String, Optional<String>> images;

    private HtmlCleaner(boolean foreignPaste, FormatRules rules, Function<String, Optional<String>> images) {
        Library.JSOUP.check();
        this.foreignPaste = foreignPaste;
        this.rules = rules;
        this.images = images;
    }

    /** Keeps the spaces in a fragment or a page of ours exactly, and reads other pages as a browser shows them. */
    public static HtmlCleaner forLoading() {
        return new HtmlCleaner(false, FormatRules.DEFAULT, Optional::of);
    }

    /** Reads everything as a browser shows it. */
    public static HtmlCleaner forPasting() {
        return new HtmlCleaner(true, FormatRules.DEFAULT, Optional::of);
    }

    public HtmlCleaner withFormat(FormatRules other) {
        return new HtmlCleaner(foreignPaste, other, images);
    }

    /** Passes each image's source through a function, which gives nothing to drop the image. */
    public HtmlCleaner withImages(Function<String, Optional<String>> rewrite) {
        return new HtmlCleaner(foreignPaste, rules, rewrite);
    }

    /** Whether the HTML has only harmless tags without attributes, and so is safe in a web page as it is. */
    public static boolean isInert(String html) {
        Library.JSOUP.check();
        return InertHtml.matches(html);
    }

    /** Throws {@link Limit.Exceeded} for input that is too large. */
    public CleanDocument read(String html) {
        return read(html, share -> {});
    }

    /** Says now and then what share has been parsed. What the listener throws ends the reading. */
    public CleanDocument read(String html, DoubleConsumer progress) {
        Limit.CHARACTERS.check(html.length());
        boolean hasWordLists = WordLists.mayBeIn(html);
        boolean hasFootnotes = ForeignFootnotes.mayBeIn(html);
        boolean adopts = Adoption.isNeeded(rules);
        boolean readsWhileParsing =
                !foreignPaste && !hasWordLists && !hasFootnotes && !adopts && !canChangeEarlierBlocks(html);
        IncrementalRead reading = new IncrementalRead(html);
        Document page = LimitedHtmlParser.parse(
                html, progress, readsWhileParsing ? reading::readFinished : (document, closed) -> {});
        List<Block> metadata = adopts ? Adoption.apply(page, rules, reading.dropped) : List.of();
        if (page.head().childNodeSize() > 0 && !isOurs(page)) {
            reading.dropped.noteHead(page.head());
        }
        if (!foreignPaste) {
            commentsOutsideBody(page).forEach(reading.dropped::noteComment);
        }
        StyleCascade.apply(page, rules, isOurs(page));
        if (hasWordLists) {
            WordLists.nest(page.body());
        }
        if (hasFootnotes) {
            ForeignFootnotes.mark(page.body());
        }
        List<Block> blocks = reading.readerFor(page).finish(page.body());
        if (!metadata.isEmpty() && !foreignPaste) {
            blocks = Stream.concat(metadata.stream(), blocks.stream()).toList();
        }
        return new CleanDocument(
                foreignPaste && (rules.textStylesAllowed() || rules.layoutAllowed())
                        ? PastedStyles.keepChosen(blocks)
                        : blocks,
                reading.dropped.counts());
    }

    /** One at the very start of a fragment is among them. */
    private static List<Comment> commentsOutsideBody(Document page) {
        return Stream.of(page, requireNonNull(page.head().parent()), page.head())
                .flatMap(parent -> parent.childNodes().stream())
                .filter(Comment.class::isInstance)
                .map(Comment.class::cast)
                .toList();
    }

    private static boolean isOurs(Document page) {
        return page.head().childNodeSize() > 0
                && page.head().selectFirst("meta[name=generator][content=" + HtmlPage.GENERATOR + "]") != null;
    }

    /** Whether something in a page could change the meaning of the blocks before it. */
    private static boolean canChangeEarlierBlocks(String html) {
        boolean inBody = false;
        Matcher tag = PAGE_WIDE_TAG.matcher(html);
        for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
            if (tag.region(at, html.length()).lookingAt()) {
                if (tag.group(1) == null || inBody) {
                    return true;
                }
            } else if (!inBody
                    && !HEAD_TAG.matcher(html).region(at, html.length()).lookingAt()) {
                inBody = true;
            }
        }
        return false;
    }

    /** A long page is read as it is parsed. With all of its tree in the heap, collecting garbage would take most of the time. */
    private final class IncrementalRead {
        /** How many closed elements to stay behind: the parser can still change the last two, and a reader looks one ahead. */
        private static final int UNFINISHED = 3;

        final DroppedCounter dropped = new DroppedCounter(rules.textStylesAllowed());
        private final String html;
        private @Nullable BodyReader reader;

        IncrementalRead(String html) {
            this.html = html;
        }

        BodyReader readerFor(Document page) {
            if (reader == null) {
                boolean isPage = PAGE_TAG.matcher(html).find();
                boolean isEditorHtml = !foreignPaste && (isOurs(page) || !isPage);
                boolean isSpreadsheet =
                        !isEditorHtml && SPREADSHEET_SIGNS.stream().anyMatch(html::contains);
                boolean isQuirks = isPage && !isEditorHtml && page.documentType() == null;
                reader = new BodyReader(
                        new ReadOptions(
                                rules, images, isEditorHtml, isOurs(page), foreignPaste, isSpreadsheet, isQuirks),
                        dropped);
            }
            return reader;
        }

        void readFinished(Document page, Element closed) {
            Element body = closed.parent();
            Element unfinished = body != null && body.nameIs("body") && body == page.body() ? closed : null;
            for (int i = 0; i < UNFINISHED && unfinished != null; i++) {
                unfinished = unfinished.previousElementSibling();
            }
            if (body != null && unfinished != null) {
                readerFor(page).readBefore(body, unfinished);
            }
        }
    }
}
