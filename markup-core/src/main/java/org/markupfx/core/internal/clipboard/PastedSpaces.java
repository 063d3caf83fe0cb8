package org.markupfx.core.internal.clipboard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.regex.Pattern;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.text.TextWriter;

/** Restores a paste's runs of spaces and tabs from its plain text. Word processors write them into HTML, where they collapse. */
public final class PastedSpaces {
    private static final Pattern WORD_PROCESSOR =
            Pattern.compile("(?i)<meta name=\"?generator\"? content=\"(LibreOffice|OpenOffice|Microsoft Word)");
    private static final String BLANKS = " \t\u00a0";

    private PastedSpaces() {}

    /** The cleaned HTML, in which each paragraph that is a line of the text has that line's blanks. */
    public static String restore(CleanDocument cleaned, String source, String text) {
        boolean isOneLine = cleaned.blocks().size() == 1 && text.equals(text.stripLeading());
        if (!isOneLine && !WORD_PROCESSOR.matcher(source).find()) {
            return cleaned.html();
        }
        Map<String, Queue<String>> lines = new HashMap<>();
        text.lines()
                .forEach(line -> lines.computeIfAbsent(bare(line), unused -> new ArrayDeque<>())
                        .add(line));
        List<Block> blocks = new ArrayList<>(cleaned.blocks());
        blocks.replaceAll(block -> {
            if (!(block instanceof Block.Paragraph paragraph)
                    || paragraph.content().isEmpty()
                    || !paragraph.content().stream().allMatch(Inline.Text.class::isInstance)) {
                return block;
            }
            String own = TextWriter.write(List.of(block));
            String line = lines.getOrDefault(bare(own), new ArrayDeque<>()).poll();
            // Browsers put plain spaces in the text for no-break ones.
            return line == null || (own.contains("\u00a0") && !line.contains("\u00a0"))
                    ? block
                    : paragraph.with(spacedAs(line, paragraph.content()));
        });
        return HtmlWriter.write(blocks);
    }

    private static String bare(String text) {
        return text.replaceAll("[" + BLANKS + "]+", "");
    }

    /** Blanks between two formats stay with the one that had them. */
    private static List<Inline> spacedAs(String line, List<Inline> content) {
        List<Inline> spaced = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < content.size(); i++) {
            String old = content.get(i).text();
            int end = start;
            for (int left = bare(old).length(); left > 0; end++) {
                left -= isBlank(line.charAt(end)) ? 0 : 1;
            }
            while (end < line.length()
                    && isBlank(line.charAt(end))
                    && (i == content.size() - 1 || isBlank(old.charAt(old.length() - 1)))) {
                end++;
            }
            if (end > start) {
                spaced.add(new Inline.Text(
                        line.substring(start, end), content.get(i).marks()));
            }
            start = end;
        }
        return spaced;
    }

    private static boolean isBlank(char character) {
        return BLANKS.indexOf(character) >= 0;
    }
}
