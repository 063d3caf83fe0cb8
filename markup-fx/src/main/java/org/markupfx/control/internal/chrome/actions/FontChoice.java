package org.markupfx.control.internal.chrome.actions;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontSize;

/** The font family or the size, between the CSS that is saved and the text that a writer reads and types. */
public sealed interface FontChoice {
    /** The values that the host offers. */
    List<String> listed();

    /** The value that the writer has given the selection's first character. */
    Optional<String> chosen();

    /** The text for what the selection is drawn with; empty where that differs within it. */
    String shown();

    /** The whole text for the start of one. */
    String complete(String start);

    /**
     * The value that typed text means.
     *
     * @throws IllegalArgumentException if it is out of range
     */
    String parse(String typed);

    /** @throws IllegalArgumentException if the value is no family, or no size */
    void apply(@Nullable String value);

    /** The first of several families, and points as a bare number, as word processors show them. */
    static String label(String value) {
        return value.replaceFirst(",.*|(?<=\\d)pt$", "");
    }

    record Family(List<String> listed, EditorState state, TextStyles styles) implements FontChoice {
        private static final Set<String> GENERIC = Set.of("sans-serif", "serif", "monospace", "system-ui");

        @Override
        public Optional<String> chosen() {
            return state.selection().getFontFamily();
        }

        /** A font that the writer chose is named even where it is not installed. Of a style sheet's list, the one in use is. */
        @Override
        public String shown() {
            String css = state.fontProperty().get().family();
            FontFamily family = css == null ? null : FontFamily.parse(css);
            List<String> names = family == null ? List.of("") : family.names();
            return names.stream()
                    .filter(name -> chosen().isPresent()
                            || GENERIC.contains(name)
                            || Font.getFamilies().contains(name))
                    .findFirst()
                    .orElse(names.get(0));
        }

        @Override
        public String complete(String start) {
            return known().map(FontChoice::label)
                    .filter(start::equalsIgnoreCase)
                    .findFirst()
                    .or(() -> known().map(FontChoice::label)
                            .filter(name -> name.regionMatches(true, 0, start, 0, start.length()))
                            .findFirst())
                    .orElse(start);
        }

        @Override
        public String parse(String typed) {
            return known().filter(value -> label(value).equalsIgnoreCase(typed))
                    .findFirst()
                    .orElse(typed);
        }

        private Stream<String> known() {
            return Stream.concat(listed.stream(), Font.getFamilies().stream());
        }

        @Override
        public void apply(@Nullable String value) {
            styles.setFontFamily(value);
        }
    }

    record Size(List<String> listed, EditorState state, TextStyles styles) implements FontChoice {
        @Override
        public Optional<String> chosen() {
            return state.selection().getFontSize();
        }

        @Override
        public String shown() {
            String css = state.fontProperty().get().size();
            FontSize size = css == null ? null : FontSize.parse(css);
            if (size == null) {
                return "";
            }
            if (listed.contains(size.css())) {
                return label(size.css());
            }
            BigDecimal number = BigDecimal.valueOf(size.pixels() * (isInPixels() ? 1 : 0.75));
            return label(number.setScale(1, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString()
                    + unit());
        }

        @Override
        public String complete(String start) {
            return start;
        }

        /** An input method may give wide digits, and many languages have a decimal comma. */
        @Override
        public String parse(String typed) {
            String size = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                    .replace(',', '.')
                    .replace(" ", "");
            // The editor would make it the nearest size that it allows, which hides a slip of the finger.
            if (size.matches("0*([1-9]\\d{3,}(\\.\\d*)?|\\.\\d+)(p[tx])?")) {
                throw new IllegalArgumentException(typed + " is out of range");
            }
            return size.matches("[\\d.]+") ? size + unit() : size;
        }

        private boolean isInPixels() {
            return !listed.isEmpty() && listed.stream().allMatch(size -> size.endsWith("px"));
        }

        private String unit() {
            return isInPixels() ? "px" : "pt";
        }

        @Override
        public void apply(@Nullable String value) {
            styles.setFontSize(value);
        }
    }
}
