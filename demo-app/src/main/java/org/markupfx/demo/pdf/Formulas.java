package org.markupfx.demo.pdf;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Draws the export's formulas from their TeX. Their numbers come from its MathML, so they are the editor's. */
final class Formulas {
    private static final Pattern LABEL = Pattern.compile("\\\\label\\s*\\{([^}]*)}");
    private static final Pattern REFERENCE = Pattern.compile("\\\\(eq)?ref\\s*\\{([^}]*)}");

    private final Drawings drawings;
    private final Problems problems;
    private final Map<String, String> numbersByLabel = new HashMap<>();
    private final Map<String, Optional<Drawing>> drawn = new HashMap<>();

    Formulas(Drawings drawings, Problems problems) {
        this.drawings = drawings;
        this.problems = problems;
    }

    void rewrite(Document page) {
        List<Element> formulas = page.select("math");
        formulas.forEach(this::noteLabels);
        formulas.forEach(this::rewrite);
    }

    private static Element sourceOf(Element math) {
        return requireNonNull(math.nextElementSibling());
    }

    private void noteLabels(Element math) {
        Iterator<MatchResult> labels =
                LABEL.matcher(sourceOf(math).wholeText()).results().iterator();
        for (Element mark : math.select(".tml-label")) {
            String label = labels.hasNext() ? labels.next().group(1) : "";
            mark.parents().stream()
                    .map(Formulas::numberOf)
                    .filter(number -> !number.isEmpty())
                    .findFirst()
                    .ifPresent(number -> numbersByLabel.put(label, number.replaceFirst("^\\((.*)\\)$", "$1")));
        }
    }

    /** Temml centres a numbered row between two cells that take the spare width, and puts the number in the second. */
    private static String numberOf(Element row) {
        Element last = row.lastElementChild();
        return row.nameIs("mtr") && last != null && last.attr("style").contains("width:50%") ? last.text() : "";
    }

    private void rewrite(Element math) {
        Element holder = requireNonNull(math.parent());
        Element source = sourceOf(math);
        boolean isBlock = holder.nameIs("pre");
        String tex = isBlock ? source.wholeText() : source.wholeText().replaceAll("^\\$+`?|`?\\$+$", "");
        Optional<Drawing> drawing = drawn.computeIfAbsent(
                isBlock + tex, unused -> Tex.draw(withReferences(tex), isBlock, source.wholeText()));
        List<String> numbers = math.select("> mtable > mtr, > mrow > mtable > mtr").stream()
                .map(Formulas::numberOf)
                .toList();
        if (drawing.isEmpty()) {
            problems.undrawnFormula(source.wholeText());
        }
        Element formula =
                drawing.map(drawings::sizedByText).orElseGet(() -> new Element("code").text(source.wholeText()));
        holder.empty();
        if (!isBlock) {
            holder.appendChild(formula);
            return;
        }
        holder.tagName("div").addClass("formula");
        holder.appendElement("div").appendChild(formula);
        if (numbers.stream().anyMatch(number -> !number.isEmpty())) {
            double lineHeight =
                    drawing.map(each -> each.height() / numbers.size()).orElse(1.5);
            Element column = holder.addClass("numbered").prependElement("div").addClass("numbers");
            column.attr("style", String.format(Locale.ROOT, "line-height: %.3f", lineHeight));
            numbers.forEach(number -> column.appendElement("div").text(number.isEmpty() ? "\u00a0" : number));
        }
    }

    private String withReferences(String tex) {
        return REFERENCE.matcher(tex).replaceAll(reference -> {
            String number = numbersByLabel.getOrDefault(reference.group(2), "??");
            return Matcher.quoteReplacement(
                    "\\text{" + (reference.group(1) == null ? number : "(" + number + ")") + "}");
        });
    }
}
