package org.markupfx.core.internal.emoji;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads the little of SVG that the emoji pictures use: filled paths, circles and ellipses. JavaFX has no colour emoji. */
final class SvgOutlines {
    private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+");

    private SvgOutlines() {}

    static List<Outline> read(String svg) {
        List<Outline> found = new ArrayList<>();
        add(Jsoup.parse(svg, "", Parser.xmlParser()), new Outline("", "black", 1, false, List.of()), found);
        return List.copyOf(found);
    }

    private static void add(Element parent, Outline inherited, List<Outline> found) {
        for (Element element : parent.children()) {
            if (element.nameIs("defs") || element.nameIs("clippath")) {
                continue;
            }
            List<Outline.Matrix> transforms = new ArrayList<>(inherited.transforms());
            if (element.hasAttr("transform")) {
                transforms.add(matrixOf(element.attr("transform")));
            }
            Outline outline = new Outline(
                    pathOf(element),
                    element.hasAttr("fill") ? element.attr("fill") : inherited.fill(),
                    inherited.opacity() * number(element, "opacity", 1),
                    element.attr("fill-rule").equals("evenodd"),
                    List.copyOf(transforms));
            if (!outline.path().isEmpty() && !outline.fill().equals("none")) {
                found.add(outline);
            }
            add(element, outline, found);
        }
    }

    private static String pathOf(Element element) {
        if (element.nameIs("use")) {
            Element used = element.root().getElementById(element.attr("href").substring(1));
            return used == null ? "" : pathOf(used);
        }
        if (!element.nameIs("circle") && !element.nameIs("ellipse")) {
            return element.attr("d");
        }
        double rx = number(element, "rx", number(element, "r", 0));
        String arc = "a" + rx + " " + number(element, "ry", rx) + " 0 1 0 ";
        return "M" + (number(element, "cx", 0) - rx) + " " + number(element, "cy", 0) + arc + 2 * rx + " 0" + arc
                + -2 * rx + " 0z";
    }

    private static double number(Element element, String attribute, double otherwise) {
        return element.hasAttr(attribute) ? Double.parseDouble(element.attr(attribute)) : otherwise;
    }

    private static Outline.Matrix matrixOf(String transform) {
        double[] values = Arrays.copyOf(
                NUMBER.matcher(transform)
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group()))
                        .toArray(),
                6);
        return transform.startsWith("rotate")
                ? Outline.Matrix.rotation(values[0], values[1], values[2])
                : new Outline.Matrix(values[0], values[1], values[2], values[3], values[4], values[5]);
    }
}
