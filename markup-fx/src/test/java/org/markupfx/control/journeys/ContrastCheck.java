package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;

import java.util.Map;
import java.util.stream.Stream;
import org.markupfx.control.support.Rgb;

/** Text in view is drawn, and stands out from what the screen has behind it. */
final class ContrastCheck implements Check {
    /** WCAG's least ratio for anything that must be made out. */
    private static final double LEAST = 3;
    /** Thin strokes are blended with their background, and so never have the text's full colour. */
    private static final double LEAST_OF_STROKES = 1.5;

    record Text(String text, Box box, double[] color) {
        Rgb over(Rgb behind) {
            return behind.under(
                    new Rgb((int) color[0], (int) color[1], (int) color[2]), color.length > 3 ? color[3] : 1);
        }
    }

    private boolean hasApplied;

    @Override
    public boolean hasApplied() {
        return hasApplied;
    }

    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) {
        await(() -> {
            Text[] texts = sitting.page.ask(Text[].class, "texts");
            hasApplied |= texts.length > 0;
            Pixels screen = new Pixels(sitting.page);
            Stream.of(texts).filter(text -> !screen.isCovered(text.box())).forEach(text -> verify(text, screen));
        });
    }

    private static void verify(Text text, Pixels screen) {
        Map<Rgb, Integer> shown = screen.in(text.box());
        // In a short bold word, the text's own colour can be the most common.
        Rgb behind = shown.entrySet().stream()
                .filter(entry -> shown.size() == 1 || !entry.getKey().equals(text.over(entry.getKey())))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Rgb color = text.over(behind);
        assertThat(color.contrastWith(behind))
                .withFailMessage(
                        "\"%s\" at %s is %s on %s, a contrast of %.1f",
                        text.text(), text.box(), color, behind, color.contrastWith(behind))
                .isGreaterThanOrEqualTo(LEAST);
        assertThat(shown.keySet())
                .withFailMessage("\"%s\" at %s cannot be seen on %s", text.text(), text.box(), behind)
                .anyMatch(stroke -> stroke.contrastWith(behind) >= LEAST_OF_STROKES);
    }
}
