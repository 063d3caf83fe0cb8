package org.markupfx.core.internal.bridge;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.RegionButton;

/** All that the page is told about its host. The engine's messages.ts says what each part means. */
public record Settings(
        String promptText,
        String missingImageText,
        String baseUrl,
        boolean remoteImages,
        Map<String, String> resources,
        boolean typingShortcuts,
        boolean formulas,
        boolean printing,
        List<String> triggers,
        boolean blockHandle,
        boolean linkCard,
        Map<String, String> captions,
        List<String> leftOut,
        boolean sizeToContent,
        @Nullable Integer windowAbove,
        OperatingSystem system,
        boolean dark,
        @Nullable String background,
        String font,
        List<String> cjkFonts,
        boolean rightToLeft,
        @Nullable Integer maxLength,
        Map<String, List<RegionButton>> regionButtons,
        Placement placement,
        Limits limits) {
    public record Placement(double x, double y, double scroll, double zoom) {}

    public record Limits(long characters, long blocks, long elements, long nesting, long cells, long columns) {}
}
