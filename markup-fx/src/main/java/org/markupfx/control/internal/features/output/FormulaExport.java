package org.markupfx.control.internal.features.output;

import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableBooleanValue;
import org.markupfx.control.internal.engine.Calls;
import org.markupfx.core.internal.bridge.Formula;
import org.markupfx.core.internal.html.BuiltIn;

/** Draws the formulas of an exported page. Their source stays in it, unseen, so that the page can be opened again. */
public record FormulaExport(Calls engine, ObservableBooleanValue allowed) {
    static final String STYLES = "pre:has(math) { background: none; }\n";

    /** A formula's element, or a fence marked {@code math}. */
    private static final Pattern FORMULA = Pattern.compile(
            "(?:(?<=\"" + BuiltIn.FORMULA.id() + "\">)(<code>)?|<code( class=\"language-math\")>)([^<]*+)(?:</code>)?");

    private static final int CODE = 1;
    private static final int LANGUAGE = 2;
    private static final int SOURCE = 3;

    /** Takes the cleaner's output. */
    String draw(String html) {
        if (!allowed.get()) {
            return html;
        }
        // All at once, since they number on from each other and refer to each other.
        List<String> drawings = engine.typeset(
                FORMULA.matcher(html).results().map(FormulaExport::formulaOf).toList());
        if (drawings == null) {
            return html;
        }
        Iterator<String> next = drawings.iterator();
        return FORMULA.matcher(html).replaceAll(found -> Matcher.quoteReplacement(withDrawing(found, next.next())));
    }

    private static Formula formulaOf(MatchResult found) {
        String source = found.group(SOURCE)
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&nbsp;", "\u00a0")
                .replace("&amp;", "&");
        return new Formula(source, found.group(CODE) != null || found.group(LANGUAGE) != null);
    }

    private static String withDrawing(MatchResult found, String mathMl) {
        String language = found.group(LANGUAGE) == null ? "" : found.group(LANGUAGE);
        return mathMl.isEmpty()
                ? found.group()
                : mathMl + "<code" + language + " hidden>" + found.group(SOURCE) + "</code>";
    }
}
