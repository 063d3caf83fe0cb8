package org.markupfx.demo.pdf;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.jspecify.annotations.Nullable;

/** The system's fonts that PDFBox can embed: those with TrueType outlines, and a licence that allows it. */
final class InstalledFonts implements Closeable {
    record Face(File file, String name, String family, String style, boolean isBold, boolean isItalic) {
        /** Not light, condensed or the like. */
        boolean isUsual() {
            return style.matches("(?i)(regular|book|roman|normal|bold|italic|oblique| )*");
        }
    }

    private final List<Face> faces = new ArrayList<>();
    private final Map<Face, Optional<TrueTypeFont>> opened = new HashMap<>();
    private final List<Closeable> files = new ArrayList<>();

    InstalledFonts() {
        new FontFileFinder().find().stream().map(File::new).sorted().forEach(this::scan);
        faces.sort(Comparator.comparing((Face face) -> !face.isUsual())
                .thenComparing(Face::isItalic)
                .thenComparing(Face::isBold));
    }

    private void scan(File file) {
        try {
            if (hasExtension(file, ".ttc")) {
                TrueTypeCollection.processAllFontHeaders(file, headers -> add(file, headers));
            } else if (hasExtension(file, ".ttf")) {
                try (RandomAccessRead bytes = new RandomAccessReadBufferedFile(file)) {
                    add(file, new TTFParser().parseTableHeaders(bytes));
                }
            }
        } catch (IOException | RuntimeException damaged) {
            // The other fonts will do.
        }
    }

    private static boolean hasExtension(File file, String extension) {
        return file.getName().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private void add(File file, FontHeaders font) {
        if (font.getError() == null
                && font.getName() != null
                && font.getFontFamily() != null
                && !font.isOpenTypePostScript()
                && mayEmbed(font.getOS2Windows())) {
            int style = Objects.requireNonNullElse(font.getHeaderMacStyle(), 0);
            faces.add(new Face(
                    file,
                    font.getName(),
                    font.getFontFamily(),
                    String.valueOf(font.getFontSubFamily()),
                    (style & 1) != 0,
                    (style & 2) != 0));
        }
    }

    private static boolean mayEmbed(@Nullable OS2WindowsMetricsTable table) {
        int refusals = OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING;
        return table != null
                && (table.getFsType() & 0xf) != OS2WindowsMetricsTable.FSTYPE_RESTRICTED
                && (table.getFsType() & refusals) == 0;
    }

    /** The plainest come first. */
    List<Face> faces() {
        return faces;
    }

    List<Face> family(String name) {
        return faces.stream()
                .filter(face ->
                        face.family().equalsIgnoreCase(name) && open(face).isPresent())
                .toList();
    }

    boolean has(Face face, int code) {
        return width(face, code).isPresent();
    }

    /** In ems. Empty if the font lacks the character. */
    OptionalDouble width(Face face, int code) {
        try {
            TrueTypeFont font = open(face).orElse(null);
            int glyph = font == null ? 0 : font.getUnicodeCmapLookup().getGlyphId(code);
            return font == null || glyph == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of((double) font.getAdvanceWidth(glyph) / font.getUnitsPerEm());
        } catch (IOException notUnicode) {
            return OptionalDouble.empty();
        }
    }

    Optional<TrueTypeFont> open(Face face) {
        return opened.computeIfAbsent(face, this::read);
    }

    private Optional<TrueTypeFont> read(Face face) {
        try {
            TrueTypeFont font;
            if (hasExtension(face.file(), ".ttc")) {
                TrueTypeCollection collection = new TrueTypeCollection(face.file());
                files.add(collection);
                font = collection.getFontByName(face.name());
            } else {
                RandomAccessRead bytes = new RandomAccessReadBufferedFile(face.file());
                files.add(bytes);
                font = new TTFParser().parse(bytes);
            }
            // Ligatures would be drawn, but not measured.
            font.setEnableGsub(false);
            // A colour font's outlines are empty, and the last resort has a sign for every character.
            boolean hasLetters = font.getGlyph() != null
                    && Stream.of("COLR", "CBDT", "sbix").noneMatch(font.getTableMap()::containsKey)
                    && !face.name().contains("LastResort");
            return hasLetters && font.getUnicodeCmapLookup() != null ? Optional.of(font) : Optional.empty();
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        files.forEach(IOUtils::closeQuietly);
    }
}
