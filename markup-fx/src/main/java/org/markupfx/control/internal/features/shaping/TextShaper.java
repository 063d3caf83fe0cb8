package org.markupfx.control.internal.features.shaping;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.bridge.Shaping;

/**
 * Shapes words for the page, which cannot. Each cluster becomes one glyph of a font that is made here, and the page draws
 * that glyph's letter in the cluster's place. Nothing of AWT is loaded before the first such word.
 */
public final class TextShaper implements Shaping {
    /** The engine's shaping/labels.ts names it too. */
    private static final String LABEL_FAMILY = "markup-labels";

    private static final ShapedWord UNSHAPED = new ShapedWord(null, "");

    /** The labels have no font of their own: one bank for each direction holds all of theirs. */
    private record BankKind(@Nullable Font font, Alphabet alphabet) {}

    private final List<Optional<FontList>> fonts = new ArrayList<>();
    private final Map<String, Optional<Font>> webFonts = new HashMap<>();
    private final Map<BankKind, List<GlyphBank>> banks = new HashMap<>();
    private @Nullable SystemFonts system;
    private int bankCount;
    private boolean hasWarned;

    @Override
    public String defineFont(String json) {
        TextFont font = Json.read(json, TextFont.class);
        Optional<FontList> list = withAwt(() -> {
            system = system == null ? new SystemFonts() : system;
            return Optional.of(new FontList(font, system, url -> webFonts.computeIfAbsent(url, TextShaper::open)));
        });
        fonts.add(list);
        return Json.write(new DefinedFont(
                fonts.size() - 1, list.filter(FontList::isReadable).isPresent()));
    }

    @Override
    public String shape(String json) {
        ShapingRequest request = Json.read(json, ShapingRequest.class);
        return Json.write(request.words().stream()
                .map(word -> withAwt(() -> fonts.get(request.font())
                                .flatMap(list ->
                                        list.having(word.before() + String.join("", word.clusters()) + word.after()))
                                .flatMap(font -> shape(word, font, request.forLabel())))
                        .orElse(UNSHAPED))
                .toList());
    }

    @Override
    public String takeFonts() {
        return Json.write(banks.values().stream()
                .flatMap(List::stream)
                .flatMap(bank -> bank.takeFont().stream())
                .toList());
    }

    @Override
    public void reset() {
        fonts.clear();
        webFonts.clear();
        banks.keySet().removeIf(kind -> kind.font != null);
    }

    /** A word is drawn from one bank. The oldest has the commonest clusters, so most neighbours share it. */
    private Optional<ShapedWord> shape(Word word, Font font, boolean forLabel) {
        List<Cluster> clusters = WordLayout.clusters(font, word);
        List<GlyphBank> ofKind = banks.computeIfAbsent(
                new BankKind(forLabel ? null : font, word.alphabet()), unused -> new ArrayList<>());
        Optional<GlyphBank> bank = ofKind.stream()
                .filter(each -> each.has(clusters))
                .findFirst()
                .or(() -> ofKind.stream()
                        .filter(each -> each.hasRoomFor(clusters))
                        .findFirst());
        if (bank.isEmpty() && (ofKind.isEmpty() || !forLabel)) {
            bankCount++;
            String family = forLabel ? LABEL_FAMILY : "markup-shaped-" + bankCount;
            bank = Optional.of(new GlyphBank(bankCount, family, word.alphabet(), metrics(font)));
            ofKind.add(bank.get());
        }
        return bank.map(found -> new ShapedWord(found.family, found.lettersFor(clusters)));
    }

    private static TrueTypeFile.Metrics metrics(Font font) {
        LineMetrics line = font.getLineMetrics("", new FontRenderContext(null, true, true));
        return new TrueTypeFile.Metrics(Math.round(line.getAscent()), Math.round(line.getDescent()));
    }

    /** The host's own fonts reach the page as data URLs. The JDK reads no WOFF. */
    private static Optional<Font> open(String url) {
        int comma = url.indexOf(";base64,");
        if (!url.startsWith("data:") || comma < 0) {
            return Optional.empty();
        }
        try {
            byte[] file = Base64.getMimeDecoder().decode(url.substring(comma + ";base64,".length()));
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file)));
        } catch (FontFormatException | IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A runtime may lack AWT's font libraries, and a font may be damaged. The text is then drawn unshaped. */
    private <T> Optional<T> withAwt(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            if (!hasWarned) {
                hasWarned = true;
                Delegate.LOG.warn("Some text is drawn wrongly, because the JDK's font support failed", e);
            }
            return Optional.empty();
        }
    }
}
