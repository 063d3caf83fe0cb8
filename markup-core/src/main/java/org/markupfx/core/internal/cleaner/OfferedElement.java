package org.markupfx.core.internal.cleaner;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.ExistingElement;

/** Shows the host an element without the parser's classes. */
final class OfferedElement implements ExistingElement {
    private final Element element;
    private @Nullable Comment taken;
    private boolean wasTakenWhole;

    OfferedElement(Element element) {
        this.element = element;
    }

    @Override
    public Map<String, String> getAttributes() {
        Map<String, String> values = new LinkedHashMap<>();
        element.attributes().forEach(attribute -> values.put(attribute.getKey(), attribute.getValue()));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String getText() {
        return element.nameIs("script") || element.nameIs("style") ? element.data() : element.wholeText();
    }

    @Override
    public String getOuterHtml() {
        wasTakenWhole = true;
        return element.outerHtml();
    }

    @Override
    public Optional<String> takeNextComment() {
        taken = element.nextSibling() instanceof Comment comment ? comment : null;
        return Optional.ofNullable(taken).map(Comment::getData);
    }

    /** If so, the host is taken to keep all that it holds. */
    boolean wasTakenWhole() {
        return wasTakenWhole;
    }

    void removeTakenComment() {
        if (taken != null) {
            taken.remove();
        }
    }
}
