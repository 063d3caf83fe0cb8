package org.markupfx.core.internal.cleaner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Declarations;

/** Word writes a list as a run of paragraphs, each with its level and its marker as text. This nests them again. */
final class WordLists {
    private static final Pattern WORD_LEVEL = Pattern.compile("(l\\d+)\\s+level(\\d)");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})\\D*$");
    private static final Pattern LETTERS = Pattern.compile("\\(?([a-z]{1,8})[.)]", Pattern.CASE_INSENSITIVE);

    private static final Pattern ROMAN = Pattern.compile("i|[ivxl]{2,}", Pattern.CASE_INSENSITIVE);
    private static final int POINTS_PER_LEVEL = 36;

    /** One flat item. {@code list} tells Word's lists apart; {@code number} is null for a bullet; {@code type} is a list's attribute. */
    private record Entry(
            Element source,
            List<Node> content,
            String list,
            int level,
            @Nullable Integer number,
            String type) {}

    private record Open(Element element, Entry first) {}

    private WordLists() {}

    static boolean mayBeIn(String html) {
        return Stream.of("mso-list", "data-aria-level", "MsoList", " (filtered").anyMatch(html::contains);
    }

    static void nest(Element body) {
        List<Element> sources =
                body.select("[style*=mso-list], p[class^=Mso], ul > li[data-aria-level], ol > li[data-aria-level]");
        Deque<Open> open = new ArrayDeque<>();
        Map<Element, List<Node>> replacements = new IdentityHashMap<>();
        Element previous = null;
        for (Element source : sources) {
            Entry entry = source.nameIs("li") ? webEntry(source) : wordEntry(source);
            if (entry == null) {
                continue;
            }
            if (previous == null || !follows(entry.source(), previous) || restarts(entry, open)) {
                open.clear();
            }
            Element outermost = place(entry, open);
            replacements.put(entry.source(), outermost == null ? List.of() : List.of(outermost));
            previous = entry.source();
        }
        replace(replacements);
    }

    /** Adds the item under the open list of its level, and gives the list if that is a new outermost one. */
    private static @Nullable Element place(Entry entry, Deque<Open> open) {
        while (!open.isEmpty() && !canHold(open.peek().first(), entry)) {
            open.pop();
        }
        Element outermost = null;
        if (open.isEmpty() || open.peek().first().level() < entry.level()) {
            Element list = entry.number() == null
                    ? new Element("ul")
                    : new Element("ol").attr("start", entry.number().toString()).attr("type", entry.type());
            if (open.isEmpty()) {
                outermost = list;
            } else {
                requireNonNull(open.peek().element().lastElementChild()).appendChild(list);
            }
            open.push(new Open(list, entry));
        }
        open.getFirst().element().appendElement("li").appendChildren(entry.content());
        return outermost;
    }

    /** A filtered page does not name its lists, so only the number tells that another has begun. */
    private static boolean restarts(Entry entry, Deque<Open> open) {
        return !open.isEmpty()
                && entry.list().isEmpty()
                && entry.level() == open.getLast().first().level()
                && Integer.valueOf(1).equals(entry.number())
                && entry.source().nameIs("p");
    }

    private static boolean canHold(Entry first, Entry entry) {
        if (first.level() != entry.level()) {
            return first.level() < entry.level();
        }
        return first.number() == null
                ? entry.number() == null
                : entry.number() != null && first.list().equals(entry.list());
    }

    /** Whether nothing visible lies between two sources. */
    private static boolean follows(Element source, Element previous) {
        Node node = source.previousSibling();
        while (node instanceof Comment
                || (node instanceof TextNode text && text.isBlank())
                || (node != previous && node instanceof Element other && other.nameIs("span") && !other.hasText())) {
            node = node.previousSibling();
        }
        return node == previous;
    }

    /** Each parent's children are set once, because jsoup renumbers them on every removal. */
    private static void replace(Map<Element, List<Node>> replacements) {
        Set<Element> parents = Collections.newSetFromMap(new IdentityHashMap<>());
        replacements.keySet().stream()
                .map(Element::parent)
                .filter(Objects::nonNull)
                .forEach(parents::add);
        for (Element parent : parents) {
            List<Node> children = new ArrayList<>();
            parent.childNodes().forEach(child -> children.addAll(replacements.getOrDefault(child, List.of(child))));
            parent.empty();
            children.forEach(parent::appendChild);
        }
    }

    /** Word for the web gives each item a list and a wrapper of its own. */
    private static @Nullable Entry webEntry(Element item) {
        Element list = requireNonNull(item.parent());
        Integer level = Attributes.number(item, "data-aria-level");
        if (level == null || list.childrenSize() > 1 || !list.ownText().isBlank()) {
            return null;
        }
        Element wrapper = list.parent();
        Element source = wrapper != null
                        && wrapper.nameIs("div")
                        && wrapper.childrenSize() == 1
                        && wrapper.ownText().isBlank()
                ? wrapper
                : list;
        Integer number = list.nameIs("ol") ? Objects.requireNonNullElse(Attributes.number(list, "start"), 1) : null;
        return new Entry(
                source,
                List.copyOf(item.childNodes()),
                item.attr("data-listid"),
                Math.min(level, 9),
                number,
                Attributes.style(list).get("list-style-type"));
    }

    /** A numbered heading stays a heading, with its number as text. */
    private static @Nullable Entry wordEntry(Element paragraph) {
        Matcher level = WORD_LEVEL.matcher(Attributes.style(paragraph).get("mso-list"));
        if (!paragraph.nameIs("p")) {
            return null;
        }
        return level.find()
                ? entry(paragraph, takeMarker(paragraph), level.group(1), Integer.parseInt(level.group(2)))
                : filteredEntry(paragraph);
    }

    private static Entry entry(Element paragraph, String marker, String list, int level) {
        Element content = paragraph.shallowClone().appendChildren(List.copyOf(paragraph.childNodes()));
        // The list now does the indenting.
        content.attr("style", content.attr("style") + ";margin-left:0;text-indent:0");
        return new Entry(paragraph, List.of(content), list, level, numberOf(marker), typeOf(marker));
    }

    /** A filtered page has only the look: a marker, and a gap of no-break spaces in a small font. Its margin gives the level. */
    private static @Nullable Entry filteredEntry(Element paragraph) {
        Declarations css = Attributes.style(paragraph);
        List<TextNode> texts = paragraph.nodeStream(TextNode.class).limit(8).toList();
        int gap = IntStream.range(1, texts.size())
                .filter(index -> isGap(texts.get(index)))
                .findFirst()
                .orElse(0);
        String marker = texts.subList(0, gap).stream()
                .map(TextNode::text)
                .collect(joining())
                .replace('\u00a0', ' ')
                .strip();
        boolean isMarker = marker.length() == 1
                ? !Character.isLetterOrDigit(marker.charAt(0)) || marker.matches("[ovqØü]")
                : numberOf(marker) != null && marker.length() < 12;
        if (!isMarker || css.points("text-indent") >= 0) {
            return null;
        }
        texts.subList(0, gap + 1).forEach(Node::remove);
        return entry(paragraph, marker, "", (int)
                Math.max(1, Math.min(9, Math.round(css.points("margin-left") / POINTS_PER_LEVEL))));
    }

    private static boolean isGap(TextNode text) {
        Node span = text.parentNode();
        return span != null
                && text.getWholeText().contains("\u00a0")
                && text.text().isBlank()
                && span.attr("style").contains("7.0pt");
    }

    private static String typeOf(String marker) {
        Matcher letters = LETTERS.matcher(marker);
        if (!letters.matches()) {
            return "1";
        }
        String type = ROMAN.matcher(letters.group(1)).matches() ? "i" : "a";
        return Character.isUpperCase(letters.group(1).charAt(0)) ? type.toUpperCase(Locale.ROOT) : type;
    }

    private static String takeMarker(Element paragraph) {
        Element ignored = paragraph.selectFirst("[style~=(?i)mso-list:\\s*ignore]");
        List<Node> marker = new ArrayList<>();
        paragraph
                .nodeStream(Comment.class)
                .filter(comment -> comment.getData().contains("!supportLists"))
                .findFirst()
                .ifPresent(start -> {
                    Node node = start.nextSibling();
                    for (; node != null && !(node instanceof Comment); node = node.nextSibling()) {
                        marker.add(node);
                    }
                    if (node == null) {
                        marker.clear();
                    }
                });
        if (marker.isEmpty() && ignored != null && ignored != paragraph) {
            marker.add(ignored);
        }
        Element taken = new Element("span").appendChildren(marker);
        return taken.text().replace('\u00a0', ' ').strip();
    }

    /** The value of a marker such as "3.", "2.1", "(c)" or "iv."; null for a bullet. */
    private static @Nullable Integer numberOf(String marker) {
        Matcher digits = NUMBER.matcher(marker);
        if (marker.length() < 40 && digits.find()) {
            return Integer.valueOf(digits.group(1));
        }
        Matcher letters = LETTERS.matcher(marker);
        if (!letters.matches()) {
            return marker.matches("[\\p{L}]{1,4}[.)、]") ? 1 : null;
        }
        String text = letters.group(1).toLowerCase(Locale.ROOT);
        return ROMAN.matcher(text).matches() ? roman(text) : text.charAt(0) - 'a' + 1 + 26 * (text.length() - 1);
    }

    private static int roman(String numeral) {
        int[] values = numeral.chars()
                .map(c -> new int[] {1, 5, 10, 50}["ivxl".indexOf(c)])
                .toArray();
        return IntStream.range(0, values.length)
                .map(i -> i + 1 < values.length && values[i] < values[i + 1] ? -values[i] : values[i])
                .sum();
    }
}
