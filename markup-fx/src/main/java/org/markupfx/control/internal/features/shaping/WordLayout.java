package org.markupfx.control.internal.features.shaping;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.markupfx.core.internal.bridge.Shaping.Word;

/**
 * Shapes a word with the JDK's HarfBuzz, and cuts the result into the word's clusters. The word is shaped whole, so its
 * clusters keep their kerning and their joined forms.
 */
final class WordLayout {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private final Font font;
    private final GlyphVector shaped;
    /** An x and a y for each glyph from left to right, and then for the word's end. */
    private final float[] positions;

    private WordLayout(Font font, Word word) {
        this.font = font;
        char[] text = (word.before() + String.join("", word.clusters()) + word.after()).toCharArray();
        shaped = font.layoutGlyphVector(
                UNHINTED,
                text,
                word.before().length(),
                text.length - word.after().length(),
                word.alphabet().isRightToLeft() ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        positions = shaped.getGlyphPositions(0, shaped.getNumGlyphs() + 1, null);
    }

    /** One for each of the word's, in the order of the text. The font's size is {@link Glyph#UNITS_PER_EM}. */
    static List<Cluster> clusters(Font font, Word word) {
        return new WordLayout(font, word).cut(word);
    }

    private List<Cluster> cut(Word word) {
        List<List<Integer>> groups = glyphsByCluster(word.clusters());
        // A ligature belongs to its first cluster. The others get a share of its width, so that the caret can enter it.
        List<Ligature> ligatures = new ArrayList<>();
        for (int first = 0, next; first < groups.size(); first = next) {
            next = first + 1;
            while (next < groups.size() && groups.get(next).isEmpty()) {
                next++;
            }
            ligatures.add(new Ligature(groups.get(first), next - first));
        }
        if (word.alphabet().isRightToLeft()) {
            Collections.reverse(ligatures);
        }
        List<Cluster> clusters = new ArrayList<>();
        int left = 0;
        for (int i = 0; i < ligatures.size(); i++) {
            Ligature ligature = ligatures.get(i);
            int right = Math.max(
                    left, i + 1 < ligatures.size() ? leftEdge(ligatures.get(i + 1), left) : x(shaped.getNumGlyphs()));
            for (int share = 0; share < ligature.clusters; share++) {
                int from = left + (right - left) * share / ligature.clusters;
                int to = left + (right - left) * (share + 1) / ligature.clusters;
                boolean isFirst = share == (word.alphabet().isRightToLeft() ? ligature.clusters - 1 : 0);
                clusters.add(cluster(isFirst ? ligature.glyphs : List.of(), from, to));
            }
            left = right;
        }
        if (word.alphabet().isRightToLeft()) {
            Collections.reverse(clusters);
        }
        return clusters;
    }

    /** The glyphs of one cluster, or of several that the font draws as one. */
    private record Ligature(List<Integer> glyphs, int clusters) {}

    private List<List<Integer>> glyphsByCluster(List<String> clusters) {
        int[] clusterAt = IntStream.range(0, clusters.size())
                .flatMap(index -> clusters.get(index).chars().map(unused -> index))
                .toArray();
        List<List<Integer>> groups = clusters.stream()
                .<List<Integer>>map(unused -> new ArrayList<>())
                .toList();
        for (int glyph = 0; glyph < shaped.getNumGlyphs(); glyph++) {
            groups.get(clusterAt[shaped.getGlyphCharIndex(glyph)]).add(glyph);
        }
        return groups;
    }

    /** A mark has no advance, and may lie anywhere. */
    private int leftEdge(Ligature ligature, int otherwise) {
        return ligature.glyphs.stream()
                .filter(glyph -> shaped.getGlyphMetrics(glyph).getAdvance() > 0)
                .findFirst()
                .map(this::x)
                .orElse(otherwise);
    }

    private int x(int glyph) {
        return Math.round(positions[2 * glyph]);
    }

    private Cluster cluster(List<Integer> glyphs, int left, int right) {
        List<Cluster.PlacedGlyph> placed = glyphs.stream()
                .map(glyph -> new Cluster.PlacedGlyph(
                        shaped.getGlyphCode(glyph), x(glyph) - left, Math.round(positions[2 * glyph + 1])))
                .toList();
        return new Cluster(new Cluster.Look(font, placed, right - left), () -> outline(glyphs, left));
    }

    private Shape outline(List<Integer> glyphs, int left) {
        Path2D outline = new Path2D.Float();
        glyphs.forEach(glyph -> outline.append(shaped.getGlyphOutline(glyph, -left, 0), false));
        return outline;
    }
}
