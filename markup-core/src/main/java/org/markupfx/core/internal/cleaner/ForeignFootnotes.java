package org.markupfx.core.internal.cleaner;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.html.MarkdownElement;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Marks other programs' footnotes as ours: those of pandoc, GitHub and other Markdown tools, Word, Writer and Google Docs. A
 * note is found through its reference, so one whose reference was not copied stays text.
 */
final class ForeignFootnotes {
    private static final Pattern REFERENCE = Pattern.compile(
            "#(?:(?:user-content-)?fn(?!ref)[:_-]?\\w|_(?:ftn|edn)\\d|sd(?:foot|end)note\\d++sym|ftnt\\d)");
    private static final Pattern BACK_LINK =
            Pattern.compile("#(?:(?:user-content-)?fnref|_(?:ftn|edn)ref|sd(?:foot|end)note\\d++anc|ftnt_ref)");

    private ForeignFootnotes() {}

    /** A cheap test of the source. Labels could clash in a page that has footnotes of ours too, so that is left alone. */
    static boolean mayBeIn(String html) {
        return html.indexOf('#') >= 0
                && !html.contains(MarkdownElement.FOOTNOTE.id())
                && REFERENCE.matcher(html).find();
    }

    static void mark(Element body) {
        Map<String, Element> targets = new HashMap<>();
        for (Element element : body.select("[id], a[name]")) {
            targets.putIfAbsent(element.id(), element);
            targets.putIfAbsent(element.attr("name"), element);
        }
        Map<Element, String> labels = new LinkedHashMap<>();
        for (Element link : body.select("a[href]")) {
            // Word writes the address of the file before the fragment.
            String fragment = link.attr("href").replaceFirst("^(?:file|applewebdata):[^#]*+", "");
            Element note = REFERENCE.matcher(fragment).lookingAt() ? noteAt(targets.get(fragment.substring(1))) : null;
            if (note != null
                    && link.text().length() <= 8
                    && !link.parents().contains(note)
                    && link.selectFirst("img") == null) {
                String label = labels.computeIfAbsent(note, unused -> String.valueOf(labels.size() + 1));
                replaceReference(link, label);
            }
        }
        labels.forEach((note, label) -> body.appendChild(takeNote(note, label)));
    }

    /** The target is the note, or the number at its start. */
    private static @Nullable Element noteAt(@Nullable Element target) {
        if (target == null || target.nameIs("li")) {
            return target;
        }
        Element line =
                target.nameIs("a") && BACK_LINK.matcher(target.attr("href")).find() ? target.closest("p") : null;
        Element note = line == null ? null : line.parent();
        return note != null
                        && note.nameIs("div")
                        && note.firstElementChild() == line
                        && note.select("a[name], a[id]").stream()
                                        .filter(ForeignFootnotes::isBackLink)
                                        .count()
                                == 1
                ? note
                : line;
    }

    private static boolean isBackLink(Element link) {
        return BACK_LINK.matcher(link.attr("href")).find();
    }

    private static void replaceReference(Element link, String label) {
        Element parent = link.parent();
        Element whole = parent != null
                        && parent.nameIs("sup")
                        && parent.childrenSize() == 1
                        && parent.ownText().isBlank()
                ? parent
                : link;
        whole.replaceWith(Attributes.elementOf(InlineTags.of(new Inline.FootnoteReference(label, Marks.NONE))));
    }

    private static Element takeNote(Element note, String label) {
        for (Element link : note.select("a[href]")) {
            if (isBackLink(link)) {
                removeWithSpace(link);
            }
        }
        Element holder = note.parent();
        note.remove();
        removeIfEmptied(holder);
        Element ours = Attributes.elementOf(BlockTags.footnote(label));
        return note.nameIs("p") ? ours.appendChild(note) : ours.appendChildren(List.copyOf(note.childNodes()));
    }

    private static void removeWithSpace(Element link) {
        if (link.previousSibling() instanceof TextNode before) {
            before.text(before.getWholeText().replaceFirst("[ \\xA0]$", ""));
        }
        Node next = link.nextSibling();
        if ((next instanceof Element span && span.childNodeSize() > 0 ? span.childNode(0) : next)
                instanceof TextNode after) {
            after.text(after.getWholeText().replaceFirst("^[ \\t\\xA0]++", ""));
        }
        link.remove();
    }

    /** What held the notes has only a rule left, and the format draws its own. */
    private static void removeIfEmptied(@Nullable Element holder) {
        for (Element each = holder; each != null && each.is("ol, div, section, aside"); ) {
            Element parent = each.parent();
            if (!each.children().stream().allMatch(child -> child.is("hr, br, .sr-only"))
                    || !each.ownText().isBlank()) {
                return;
            }
            Element before = each.previousElementSibling();
            if (before != null && before.is("hr.footnotes-sep")) {
                before.remove();
            }
            each.remove();
            each = parent;
        }
    }
}
