package org.markupfx.demo.pdf;

import static java.util.stream.Collectors.joining;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.markupfx.demo.pdf.InstalledFonts.Face;

/** Chooses the fonts of one PDF: those that the document names, and others for the characters that they lack. */
final class EmbeddedFonts {
    private static final Map<String, List<String>> GENERIC = Map.of(
            "sans-serif", List.of("Segoe UI", "Helvetica Neue", "Noto Sans", "DejaVu Sans", "Liberation Sans", "Arial"),
            "serif", List.of("Times New Roman", "Liberation Serif", "Noto Serif", "DejaVu Serif"),
            "monospace", List.of("Menlo", "Consolas", "DejaVu Sans Mono", "Liberation Mono", "Courier New"));

    /** Free fonts whose letters have the same widths. */
    private static final Map<String, String> LOOKALIKES = Map.of(
            "arial", "Liberation Sans",
            "helvetica", "Liberation Sans",
            "times new roman", "Liberation Serif",
            "courier new", "Liberation Mono",
            "calibri", "Carlito",
            "cambria", "Caladea");

    private static final Pattern EXPORTED_RULE =
            Pattern.compile("(?m)^span\\[style=.*\\] \\{ font-family: (.+), (serif|monospace) !important; \\}$");

    private final InstalledFonts installed;
    private final PDDocument pdf;
    private final List<Face> fallbacks = new ArrayList<>();
    private final Map<Face, PDFont> embedded = new HashMap<>();
    private final Map<Integer, Boolean> found = new HashMap<>();
    private final Map<String, Face> measured = new HashMap<>();

    /** By installed family, its name in the CSS, which needs no quoting. */
    private final Map<String, String> aliases = new LinkedHashMap<>();

    /** The export knows which kind of font stands in for one that is not installed. */
    private final Map<String, String> kinds = new HashMap<>();

    EmbeddedFonts(InstalledFonts installed, PDDocument pdf, Document page) throws IOException {
        EXPORTED_RULE.matcher(page.head().data()).results().forEach(rule -> kinds.put(rule.group(1), rule.group(2)));
        this.installed = installed;
        this.pdf = pdf;
        fallbacks.add(installedFamily("sans-serif")
                .map(family -> installed.family(family).get(0))
                .or(() -> installed.faces().stream()
                        .filter(face -> installed.has(face, 'a'))
                        .findFirst())
                .orElseThrow(() -> new IOException("No TrueType font is installed.")));
    }

    /** Says whether a font has the character, and makes sure that the PDF gets that font. */
    boolean provide(int code) {
        return found.computeIfAbsent(code, unused -> {
            Optional<Face> face = Stream.concat(fallbacks.stream(), installed.faces().stream())
                    .filter(each -> installed.has(each, code))
                    .findFirst();
            face.filter(each -> !fallbacks.contains(each)).ifPresent(fallbacks::add);
            return face.isPresent();
        });
    }

    /** In ems, in the first of the families that is installed. A character that it lacks counts as a wide one. */
    double width(String text, String names, boolean isBold) {
        Face face = measured.computeIfAbsent(
                names + isBold,
                unused -> families(names)
                        .flatMap(family -> installed.family(family).stream()
                                .sorted(Comparator.comparing(each -> each.isBold() != isBold)))
                        .findFirst()
                        .orElse(fallbacks.get(0)));
        return text.codePoints()
                .mapToDouble(code -> installed.width(face, code).orElse(1))
                .sum();
    }

    /** Gives the builder the fonts, and puts their names in the page and in the style sheet, which it returns. */
    String apply(Document page, String sheet, PdfRendererBuilder builder) {
        Map<String, String> lists = new HashMap<>();
        for (Element styled : page.select("[style*=font-family]")) {
            Styles.set(
                    styled, "font-family", lists.computeIfAbsent(Styles.get(styled, "font-family"), this::aliasesOf));
        }
        String css = sheet.replace("font-family: sans-serif", "font-family: " + aliasesOf(""))
                .replace("font-family: monospace", "font-family: " + aliasesOf("monospace"));
        aliases.forEach((family, alias) -> {
            Set<List<Boolean>> styles = new HashSet<>();
            installed.family(family).stream()
                    .filter(face -> styles.add(List.of(face.isBold(), face.isItalic())))
                    .forEach(face -> register(face, alias, builder));
        });
        // Each by itself, as a family's bold or italic may lack the character. The library slants and thickens them.
        for (int i = 0; i < fallbacks.size(); i++) {
            register(fallbacks.get(i), "fallback" + i, builder);
        }
        return css;
    }

    private String aliasesOf(String names) {
        Stream<String> chosen =
                families(names).map(family -> aliases.computeIfAbsent(family, unused -> "family" + aliases.size()));
        return Stream.concat(chosen, IntStream.range(0, fallbacks.size()).mapToObj(i -> "fallback" + i))
                .collect(joining(", "));
    }

    private Stream<String> families(String names) {
        return Stream.of((names + "," + kinds.getOrDefault(names, "") + ",sans-serif").split(","))
                .flatMap(name -> installedFamily(name.strip().replaceAll("^[\"']|[\"']$", "")).stream())
                .distinct();
    }

    private Optional<String> installedFamily(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return GENERIC.getOrDefault(key, List.of(name, LOOKALIKES.getOrDefault(key, name))).stream()
                .filter(family -> !installed.family(family).isEmpty())
                .findFirst();
    }

    private void register(Face face, String alias, PdfRendererBuilder builder) {
        builder.useFont(
                new PDFontSupplier(embedded.computeIfAbsent(face, this::embed)),
                alias,
                face.isBold() ? 700 : 400,
                face.isItalic() ? FontStyle.ITALIC : FontStyle.NORMAL,
                true);
    }

    private PDFont embed(Face face) {
        try {
            return PDType0Font.load(pdf, installed.open(face).orElseThrow(), true);
        } catch (IOException e) {
            throw new UncheckedIOException("The font " + face.file() + " cannot be used: " + e.getMessage(), e);
        }
    }
}
