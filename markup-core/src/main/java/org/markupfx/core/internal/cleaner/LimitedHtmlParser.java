package org.markupfx.core.internal.cleaner;

import java.io.IOException;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Limit;

/** Parses HTML within the same limits on every version of jsoup. */
public final class LimitedHtmlParser {
    private static final Pattern PART_OF_TABLE =
            Pattern.compile("(?i)\\s*+(<meta[^>]*+>\\s*+)?<(tr|td|th|tbody|thead|col|colgroup)[\\s>]");

    private static final Set<String> LEAF_BLOCKS = Set.of("p", "h1", "h2", "h3", "h4", "h5", "h6", "pre", "hr");
    private static final int MAX_ATTRIBUTES = 512;

    private LimitedHtmlParser() {}

    /** Parses as a stream, so that a huge input is refused before it has filled the heap. */
    static Document parse(String html, DoubleConsumer progress, BiConsumer<Document, Element> afterClosing) {
        // Outside a table the parser would drop these tags, and run the cells' text together.
        String whole = PART_OF_TABLE.matcher(html).lookingAt() ? "<table>" + html : html;
        try (StreamParser parser = new StreamParser(ParserDepth.newParser())) {
            ParserDepth depth = new ParserDepth();
            Counts counts = new Counts();
            Iterator<Element> closed = new Input(whole, progress, depth::beforeParsing).parseWith(parser);
            while (closed.hasNext()) {
                Element element = closed.next();
                counts.add(element, depth.checkClosed(element));
                afterClosing.accept(parser.document(), element);
            }
            return parser.document();
        }
    }

    /** Empty if the page has none. No limit applies. */
    public static String titleOf(String html) {
        try (StreamParser parser = new StreamParser(Parser.htmlParser())) {
            new Input(html, share -> {}, (page, text) -> {}).parseWith(parser).forEachRemaining(closed -> {});
            return parser.document().title();
        }
    }

    /** The parser's text. Its reads are the only moments at which the parser can be watched between closing elements. */
    private static final class Input extends StringReader {
        private final int length;
        private final DoubleConsumer progress;
        private final BiConsumer<Document, CharBuffer> beforeParsing;
        /** Null during the first reads, which come before there is a document. */
        private @Nullable Document page;

        private long position;
        private long marked;
        private double farthest;

        Input(String text, DoubleConsumer progress, BiConsumer<Document, CharBuffer> beforeParsing) {
            super(text);
            length = text.length();
            this.progress = progress;
            this.beforeParsing = beforeParsing;
        }

        Iterator<Element> parseWith(StreamParser parser) {
            page = parser.parse(this, "").document();
            return parser.iterator();
        }

        @Override
        public int read(char[] buffer, int offset, int most) throws IOException {
            int count = super.read(buffer, offset, most);
            if (page != null) {
                trimAttributes(page);
                beforeParsing.accept(page, CharBuffer.wrap(buffer, offset, Math.max(0, count)));
            }
            position += Math.max(0, count);
            farthest = Math.max(farthest, position);
            progress.accept(farthest / Math.max(1, length));
            return count;
        }

        /** jsoup 1.18.1 reads ahead, goes back, and skips what it has used. */
        @Override
        public void mark(int limit) throws IOException {
            super.mark(limit);
            marked = position;
        }

        @Override
        public void reset() throws IOException {
            super.reset();
            position = marked;
        }

        @Override
        public long skip(long count) throws IOException {
            long skipped = super.skip(count);
            position += skipped;
            return skipped;
        }
    }

    /**
     * Each html or body tag adds its attributes to the first. jsoup 1.24 stops at 512; older versions go on, in quadratic
     * time.
     */
    private static void trimAttributes(Document page) {
        Element root = page.firstElementChild();
        if (root != null) {
            trim(root);
            trim(root.lastElementChild());
        }
    }

    private static void trim(@Nullable Element element) {
        if (element != null && element.attributesSize() > MAX_ATTRIBUTES) {
            List<Attribute> kept =
                    element.attributes().asList().stream().limit(MAX_ATTRIBUTES).toList();
            element.clearAttributes();
            kept.forEach(each -> element.attributes().add(each.getKey(), each.getValue()));
        }
    }

    /** Before 1.20, jsoup reports the body and its last child again at the body's end tag, and 1.18.1 never the document. */
    private static final class Counts {
        private static final int BODY_DEPTH = 2;

        /** The document, and its html and body elements. */
        private int elements = 3;

        private int blocks;
        private @Nullable Element lastInBody;

        void add(Element closed, int depth) {
            boolean isPage = closed instanceof Document
                    || (depth <= BODY_DEPTH && (closed.nameIs("html") || closed.nameIs("body")));
            if (isPage || closed == lastInBody) {
                return;
            }
            lastInBody = depth == BODY_DEPTH + 1 ? closed : lastInBody;
            Limit.ELEMENTS.check(++elements);
            Limit.BLOCKS.check(LEAF_BLOCKS.contains(closed.normalName()) ? ++blocks : blocks);
        }
    }
}
