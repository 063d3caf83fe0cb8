package org.markupfx.viewer;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * Colours the code blocks of a {@link MarkupViewer}.
 *
 * <pre>{@code
 * Pattern keywords = Pattern.compile("\\b(class|return|void)\\b");
 * viewer.setCodeHighlighter((language, code) -> keywords.matcher(code).results()
 *         .map(found -> new CodeHighlighter.Token(found.start(), found.end(), "markup-keyword"))
 *         .toList());
 * }</pre>
 */
@FunctionalInterface
public interface CodeHighlighter {
    /**
     * A range of the code, and the style class that its text gets. The built-in style sheet has colours for {@code markup-keyword},
     * {@code markup-string}, {@code markup-number}, {@code markup-title} and {@code markup-comment}.
     *
     * @param start the index of its first character
     * @param end the index after its last
     * @param styleClass any style class
     */
    record Token(int start, int end, String styleClass) {
        /** Refuses a null style class. */
        public Token {
            requireNonNull(styleClass, "styleClass");
        }
    }

    /**
     * Gives the tokens of one block, in any order. Where two overlap, the one that starts first counts. It is called on the JavaFX
     * thread when the block comes near the view, and again whenever it grows. If it throws, that is logged, and the code stays plain.
     *
     * @param language the word after the block's fence; empty if there is none
     */
    List<Token> highlight(String language, String code);
}
