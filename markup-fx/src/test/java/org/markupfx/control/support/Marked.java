package org.markupfx.control.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markupfx.control.MarkupEditorView;

/** HTML in which {@code |} marks the caret, and two mark a range. */
public record Marked(String html, List<Integer> positions) {
    private static final Pattern TOKEN =
            Pattern.compile("<(?:a|span|code) [^>]*-atom=[^>]*>[^<]*</\\w+>|<[^>]*>|&\\w+;|.", Pattern.DOTALL);

    private static final Pattern FORMAT = Pattern.compile("</?(a|em|s|u|sub|sup|strong|code|span)(?![^>]*-atom=)[ >]");

    public static Marked parse(String text) {
        List<Integer> positions = new ArrayList<>();
        int position = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group().equals("|")) {
                positions.add(position);
            } else if (!FORMAT.matcher(token.group()).lookingAt()) {
                position += "<&".indexOf(token.group().charAt(0)) >= 0
                        ? 1
                        : token.group().length();
            }
        }
        return new Marked(text.replace("|", ""), positions);
    }

    public void loadInto(MarkupEditorView editor) {
        editor.setHtml(html);
        if (!positions.isEmpty()) {
            editor.select(positions.get(0), positions.get(positions.size() - 1));
        }
    }

    public void assertIn(MarkupEditorView editor) {
        assertThat(editor.getHtml()).isEqualTo(html);
        if (!positions.isEmpty()) {
            assertThat(List.of(
                            editor.getSelection().from(), editor.getSelection().to()))
                    .as("selection")
                    .containsExactly(positions.get(0), positions.get(positions.size() - 1));
        }
    }
}
