package org.markupfx.demo.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.awt.BasicStroke;
import java.awt.Font;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Sees to it that each character is drawn: as text, as an emoji's picture, as an outline, or else as a box that is reported. */
final class Characters {
    /** Their letters join and change places, which the library cannot do. */
    private static final String SHAPED = Stream.of(
                    "Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Tibt Mymr Khmr".split(" "))
            .map(script -> "\\p{sc=" + script + "}")
            .collect(joining());

    /** A word in one of those scripts, or else one character with its marks. */
    private static final Pattern PIECE =
            Pattern.compile("(?<word>[%1$s][%1$s\\p{M}\\u200c\\u200d]*)|\\X".formatted(SHAPED));

    private static final Drawing BOX = new Drawing(0.7, 0.75, 0, "\ufffd", graphics -> {
        graphics.scale(0.01, 0.01);
        graphics.setStroke(new BasicStroke(6));
        graphics.drawRect(10, 3, 50, 69);
    });

    private final EmbeddedFonts fonts;
    private final Drawings drawings;
    private final Problems problems;
    private final Emoji emoji = new Emoji();
    private final Outlines outlines = new Outlines();

    Characters(EmbeddedFonts fonts, Drawings drawings, Problems problems) {
        this.fonts = fonts;
        this.drawings = drawings;
        this.problems = problems;
    }

    void rewrite(Document page) {
        for (TextNode node : page.body().nodeStream(TextNode.class).toList()) {
            if (!node.getWholeText().chars().allMatch(code -> code >= ' ' && code <= '~')) {
                rewrite(node);
            }
        }
    }

    private void rewrite(TextNode node) {
        Element parent = requireNonNull(node.parent());
        int style = (parent.closest("strong, th, h1, h2, h3, h4, h5, h6") == null ? 0 : Font.BOLD)
                | (parent.closest("em") == null ? 0 : Font.ITALIC);
        StringBuilder text = new StringBuilder();
        // An accent sits better as a part of its letter.
        for (Matcher pieces = PIECE.matcher(Normalizer.normalize(node.getWholeText(), Normalizer.Form.NFC));
                pieces.find(); ) {
            String piece = pieces.group();
            List<Drawing> drawn = pieces.group("word") != null
                    ? LineBreaker.split(piece).stream()
                            .map(word -> outlineOrBox(word, style))
                            .toList()
                    : drawingOf(piece, style).stream().toList();
            if (drawn.isEmpty()) {
                piece.codePoints()
                        .filter(code -> !UCharacter.hasBinaryProperty(code, UProperty.VARIATION_SELECTOR))
                        .forEach(text::appendCodePoint);
            } else if (!text.isEmpty()) {
                node.before(new TextNode(text.toString()));
                text.setLength(0);
            }
            for (Drawing drawing : drawn) {
                Element element = drawings.sizedByText(drawing);
                node.before(Character.isLetter(piece.codePointAt(0)) ? element.addClass(Directions.LETTERS) : element);
            }
        }
        // The library fails on a paragraph whose only text is empty.
        if (text.isEmpty()) {
            node.remove();
        } else {
            node.text(text.toString());
        }
    }

    /** Empty for what can be text. */
    private Optional<Drawing> drawingOf(String character, int style) {
        return emoji.find(character)
                .or(() -> character.codePoints().allMatch(code -> isInvisible(code) || fonts.provide(code))
                        ? Optional.empty()
                        : Optional.of(outlineOrBox(character, style)));
    }

    private Drawing outlineOrBox(String text, int style) {
        return outlines.find(text, style).orElseGet(() -> {
            text.codePoints().filter(code -> !isInvisible(code)).forEach(problems::missingCharacter);
            return BOX;
        });
    }

    private static boolean isInvisible(int code) {
        return UCharacter.isUWhiteSpace(code)
                || UCharacter.hasBinaryProperty(code, UProperty.DEFAULT_IGNORABLE_CODE_POINT);
    }
}
