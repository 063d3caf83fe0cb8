package org.markupfx.control.internal.features.output;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableBooleanValue;
import org.markupfx.control.internal.engine.Calls;
import org.markupfx.core.internal.html.BuiltIn;

/** Draws the formulas of an exported page. Their source stays in it, unseen, so that the page can be opened again. */
public record FormulaExport(Calls engine, ObservableBooleanValue allowed) {
    static final String STYLES = "pre.markup-formula:has(math) { background: none; }\n";

    private static final Pattern FORMULA =
            Pattern.compile("(\"" + BuiltIn.FORMULA.id() + "\">)(<code>)?([^<]*+)(?:</code>)?");

    /** Takes the cleaner's output. */
    String draw(String html) {
        return !allowed.get()
                ? html
                : FORMULA.matcher(html).replaceAll(formula -> {
                    String source = formula.group(3)
                            .replace("&lt;", "<")
                            .replace("&gt;", ">")
                            .replace("&nbsp;", "\u00a0")
                            .replace("&amp;", "&");
                    String drawn = engine.typeset(source, formula.group(2) != null);
                    return Matcher.quoteReplacement(
                            drawn == null
                                    ? formula.group()
                                    : formula.group(1) + drawn + "<code hidden>" + formula.group(3) + "</code>");
                });
    }
}
