package org.markupfx.core.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.model.AlertKind;

/**
 * The names of the elements that Markdown has and HTML lacks. They are marked as extensions are, with names that no host
 * can declare, so that nothing in other people's HTML is taken for one.
 */
public enum MarkdownElement {
    SOURCE,
    FORMULA,
    FRONT_MATTER,
    FOOTNOTE,
    FOOTNOTE_REF,
    ALERT,
    DETAILS,
    KBD,
    BOX,
    SOFT_BREAK;

    public static final List<String> ALERT_KINDS =
            Stream.of(AlertKind.values()).map(AlertKind::id).toList();

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** The marker's value, such as {@code md:front-matter}. */
    public String id() {
        return "md:" + word;
    }

    /** The innermost element of this kind at the selection. */
    public Optional<ExtensionElement> in(SelectionState state) {
        return state.getElements().stream()
                .filter(element -> element.name().equals(id()))
                .reduce((outer, inner) -> inner);
    }

    HtmlTag tag(String name, String marker) {
        return HtmlTag.of(name).with("class", "markup-" + word).with(marker, id());
    }
}
