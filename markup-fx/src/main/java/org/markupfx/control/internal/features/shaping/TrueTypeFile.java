package org.markupfx.control.internal.features.shaping;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.markupfx.control.internal.features.shaping.Glyph.putShorts;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * Writes the least TrueType font that FreeType, DirectWrite and browsers take: a glyph for each of some letters. The tables
 * and their fields are those of the OpenType specification, in its order.
 */
final class TrueTypeFile {
    private static final int VERSION_1 = 0x00010000;
    private static final int WINDOWS = 3;
    private static final int UNICODE_BMP = 1;

    /** Both count away from the baseline. */
    record Metrics(int ascent, int descent) {}

    /** Consecutive letters, which have consecutive glyphs. */
    record LetterRange(char first, char last) {}

    private final String name;
    private final List<LetterRange> letters;
    private final List<Glyph> glyphs = new ArrayList<>(List.of(Glyph.BLANK));
    private final Metrics metrics;

    private TrueTypeFile(String name, List<LetterRange> letters, List<Glyph> glyphs, Metrics metrics) {
        this.name = name;
        this.letters = letters;
        this.glyphs.addAll(glyphs);
        this.metrics = metrics;
    }

    /** The letters are in the order of their glyphs. */
    static byte[] write(String name, List<LetterRange> letters, List<Glyph> glyphs, Metrics metrics) {
        return new TrueTypeFile(name, letters, glyphs, metrics).bytes();
    }

    private byte[] bytes() {
        Map<String, ByteBuffer> tables = new TreeMap<>(Map.of(
                "OS/2", os2(),
                "cmap", cmap(),
                "glyf", glyf(),
                "head", head(),
                "hhea", hhea(),
                "hmtx", hmtx(),
                "loca", loca(),
                "maxp", maxp(),
                "name", names(),
                "post", post()));
        int offset = 12 + 16 * tables.size();
        ByteBuffer file = ByteBuffer.allocate(
                offset + tables.values().stream().mapToInt(TrueTypeFile::padded).sum());
        putSearchHints(file.putInt(VERSION_1).putShort((short) tables.size()), tables.size(), 16);
        int head = 0;
        for (Map.Entry<String, ByteBuffer> entry : tables.entrySet()) {
            ByteBuffer table = entry.getValue();
            file.put(offset, table.array()).put(entry.getKey().getBytes(US_ASCII));
            file.putInt(checksum(file, offset, padded(table))).putInt(offset).putInt(table.capacity());
            head = entry.getKey().equals("head") ? offset : head;
            offset += padded(table);
        }
        return file.putInt(head + 8, 0xB1B0AFBA - checksum(file, 0, offset)).array();
    }

    private ByteBuffer os2() {
        int em = Glyph.UNITS_PER_EM;
        // Version, average width, weight, width class, and no limit on embedding.
        ByteBuffer table = putShorts(ByteBuffer.allocate(86), 1, em / 2, 400, 5, 0);
        // Subscripts, superscripts and the line through.
        putShorts(table, em / 2, em / 2, 0, em / 8, em / 2, em / 2, 0, em / 3, em / 20, em / 4);
        table.position(58).put("NONE".getBytes(US_ASCII));
        int regular = 0x40;
        putShorts(
                table,
                regular,
                letters.stream().mapToInt(LetterRange::first).min().orElseThrow(),
                letters.stream().mapToInt(LetterRange::last).max().orElseThrow());
        return putShorts(table, metrics.ascent, -metrics.descent, 0, metrics.ascent, metrics.descent);
    }

    private ByteBuffer cmap() {
        record Segment(int first, int last, int delta) {}
        List<Segment> segments = new ArrayList<>(List.of(new Segment(0xffff, 0xffff, 1)));
        int glyph = 1;
        for (LetterRange range : letters) {
            segments.add(new Segment(range.first, range.last, glyph - range.first));
            glyph += range.last - range.first + 1;
        }
        segments.sort((one, other) -> one.first - other.first);
        int length = 16 + 8 * segments.size();
        ByteBuffer table = putShorts(ByteBuffer.allocate(12 + length), 0, 1, WINDOWS, UNICODE_BMP)
                .putInt(12);
        putSearchHints(putShorts(table, 4, length, 0, 2 * segments.size()), segments.size(), 2);
        segments.forEach(segment -> putShorts(table, segment.last));
        putShorts(table, 0);
        segments.forEach(segment -> putShorts(table, segment.first));
        segments.forEach(segment -> putShorts(table, segment.delta));
        return table;
    }

    /** Never empty, which a font of blank glyphs would be refused for. */
    private ByteBuffer glyf() {
        ByteBuffer table = ByteBuffer.allocate(
                Math.max(4, glyphs.stream().mapToInt(glyph -> glyph.data.length).sum()));
        glyphs.forEach(glyph -> table.put(glyph.data));
        return table;
    }

    private ByteBuffer head() {
        ByteBuffer table = ByteBuffer.allocate(54).putInt(VERSION_1).putInt(VERSION_1);
        putShorts(table.putInt(0).putInt(0x5F0F3CF5), 1, Glyph.UNITS_PER_EM).position(36);
        putShorts(table, min(glyph -> glyph.left), min(glyph -> glyph.bottom));
        putShorts(table, max(glyph -> glyph.right), max(glyph -> glyph.top));
        // Style, smallest size, direction hint, and long offsets in loca.
        return putShorts(table, 0, 6, 2, 1);
    }

    private ByteBuffer hhea() {
        ByteBuffer table = ByteBuffer.allocate(36).putInt(VERSION_1);
        putShorts(table, metrics.ascent, -metrics.descent, 0, max(glyph -> glyph.advance), min(glyph -> glyph.left));
        putShorts(table, min(glyph -> glyph.advance - glyph.right), max(glyph -> glyph.right), 1);
        return table.putShort(34, (short) glyphs.size());
    }

    private ByteBuffer hmtx() {
        ByteBuffer table = ByteBuffer.allocate(4 * glyphs.size());
        glyphs.forEach(glyph -> putShorts(table, glyph.advance, glyph.left));
        return table;
    }

    private ByteBuffer loca() {
        ByteBuffer table = ByteBuffer.allocate(4 * glyphs.size() + 4).putInt(0);
        int end = 0;
        for (Glyph glyph : glyphs) {
            end += glyph.data.length;
            table.putInt(end);
        }
        return table;
    }

    private ByteBuffer maxp() {
        ByteBuffer table = ByteBuffer.allocate(32).putInt(VERSION_1);
        return putShorts(table, glyphs.size(), max(glyph -> glyph.points), max(glyph -> glyph.contours), 0, 0, 1);
    }

    private ByteBuffer names() {
        byte[] own = name.getBytes(UTF_16BE);
        byte[] style = "Regular".getBytes(UTF_16BE);
        // Family, style, unique name, full name and PostScript name.
        int[] ids = {1, 2, 3, 4, 6};
        int start = 6 + 12 * ids.length;
        ByteBuffer table = putShorts(ByteBuffer.allocate(start + own.length + style.length), 0, ids.length, start);
        for (int id : ids) {
            putShorts(table, WINDOWS, UNICODE_BMP, 0x409, id);
            putShorts(table, id == 2 ? style.length : own.length, id == 2 ? own.length : 0);
        }
        return table.put(own).put(style);
    }

    private static ByteBuffer post() {
        ByteBuffer table = ByteBuffer.allocate(32).putInt(0x00030000).putInt(0);
        return putShorts(table, -Glyph.UNITS_PER_EM / 10, Glyph.UNITS_PER_EM / 20);
    }

    private int min(ToIntFunction<Glyph> value) {
        return glyphs.stream().mapToInt(value).min().orElseThrow();
    }

    private int max(ToIntFunction<Glyph> value) {
        return glyphs.stream().mapToInt(value).max().orElseThrow();
    }

    /** The three numbers with which a reader can search a sorted list. */
    private static void putSearchHints(ByteBuffer out, int count, int entrySize) {
        int power = Integer.highestOneBit(count);
        putShorts(out, power * entrySize, Integer.numberOfTrailingZeros(power), (count - power) * entrySize);
    }

    private static int padded(ByteBuffer table) {
        return (table.capacity() + 3) & ~3;
    }

    private static int checksum(ByteBuffer file, int offset, int length) {
        int sum = 0;
        for (int at = offset; at < offset + length; at += 4) {
            sum += file.getInt(at);
        }
        return sum;
    }
}
