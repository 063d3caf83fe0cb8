package org.markupfx.control.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;

/** Measured contrast ratios, by what was measured. */
public final class Contrasts {
    private final double needed;
    private final Map<String, Double> ratios = new TreeMap<>();

    private Contrasts(double needed) {
        this.needed = needed;
    }

    /** WCAG's level AA for text. */
    public static Contrasts ofText() {
        return new Contrasts(4.5);
    }

    /** WCAG's level AA for icons, borders and indicators. */
    public static Contrasts ofGraphics() {
        return new Contrasts(3);
    }

    public void add(String what, double ratio) {
        ratios.merge(what, ratio, Math::min);
    }

    /** Also prints the least ratio, which is the figure in docs/keyboard.md. */
    public void check(String kind) {
        assertThat(ratios).as(kind).isNotEmpty();
        Map.Entry<String, Double> least =
                ratios.entrySet().stream().min(Map.Entry.comparingByValue()).orElseThrow();
        System.out.printf("Least contrast, %s: %.2f (%s)%n", kind, least.getValue(), least.getKey());
        assertThat(ratios.entrySet())
                .filteredOn(ratio -> ratio.getValue() < needed)
                .as("%s below %s", kind, needed)
                .isEmpty();
    }
}
