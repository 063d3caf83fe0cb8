package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkdownFiles;
import org.markupfx.core.RealMarkdown;
import org.markupfx.core.Sampling;
import org.markupfx.core.SearchOption;

/** Other people's Markdown, through the real editor. */
@Tag("conversion")
class MarkdownFilesInEditorTest extends EditorFixture {
    private static final String NEW_WORD = "Zebrafish";
    private static final Pattern WORD = Pattern.compile("(?<![\\w.@/:-])\\p{L}{3,}+(?![\\w@/:-]|\\.\\w)");

    private int edits;
    private final List<String> wider = new ArrayList<>();

    @Test
    void readmesComeBackAndChangeByOneWord() throws IOException {
        assertThat(RealMarkdown.files()).hasSizeGreaterThan(100);
        for (Path file : Sampling.of(RealMarkdown.files())) {
            String markdown = MarkdownFiles.read(file);
            onFx(() -> check(file.toString(), markdown));
        }
        assertFewWereWider();
    }

    @Test
    void theSpecificationsExamplesComeBackAndChangeByOneWord() throws IOException {
        assertThat(RealMarkdown.specExamples()).hasSizeGreaterThan(600);
        for (MatchResult example : Sampling.of(RealMarkdown.specExamples())) {
            onFx(() -> check(example.group(1), example.group(1)));
        }
        assertFewWereWider();
    }

    private void assertFewWereWider() {
        System.out.println((edits - wider.size()) + " of " + edits + " edits changed one word");
        assertThat(edits).isGreaterThan(Sampling.count(100));
        assertThat(wider).hasSizeLessThanOrEqualTo(edits / 50);
    }

    private void check(String name, String markdown) {
        // Their badges are on other hosts.
        editor.setRemoteImagesAllowed(false);
        editor.setMarkdown(markdown);
        assertThat(editor.getMarkdown()).as(name).isEqualTo(markdown);
        List<String> words = Stream.of(editor.getHtml().split("<[^>]*>|&\\w+;"))
                .flatMap(text -> WORD.matcher(text).results())
                .map(MatchResult::group)
                .toList();
        Random random = new Random(markdown.hashCode());
        for (int round = 0; round < Integer.getInteger("markupfx.rounds", 1) && !words.isEmpty(); round++) {
            String word = words.get(random.nextInt(words.size()));
            editor.search(word, FindDirection.FORWARD, false, Set.of(SearchOption.MATCH_CASE, SearchOption.WHOLE_WORD));
            // The words in a piece of source within a line are not found.
            if (editor.getSelectedText().equals(word)) {
                editor.insertText(NEW_WORD);
                noteEdit(name, markdown, word);
                editor.undo();
            }
        }
        editor.insertHorizontalRule();
        editor.undo();
        assertThat(editor.getMarkdown()).as(name).isEqualTo(markdown);
        assertThat(heard.all("dropped")).as(name).isEmpty();
    }

    /** A link that was named by its text has to be told that name once the text is another. */
    private void noteEdit(String name, String markdown, String word) {
        String saved = editor.getMarkdown();
        boolean keepsLink = Pattern.compile("\\[[^\\]]*" + word + "[^\\]]*](\\[]|(?![(\\[]))")
                        .matcher(markdown)
                        .find()
                && saved.replaceFirst("(" + NEW_WORD + "[^\\]]*])\\[[^\\]]*]", "$1")
                        .replace(NEW_WORD, word)
                        .replace("][]", "]")
                        .equals(markdown.replace("][]", "]"));
        edits++;
        if (!saved.replace(NEW_WORD, word).equals(markdown) && !keepsLink) {
            wider.add(word + " in " + name.replace('\n', '⏎'));
        }
    }
}
