package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.MarkdownChange;
import org.markupfx.core.MarkdownFiles;
import org.markupfx.core.Sampling;

/**
 * Splits, joins, indents and outdents with real keys in files of several dialects, mostly near their special syntax. The files
 * are our own, or those in the folder {@code markupfx.dialects}.
 */
@Tag("conversion")
class MarkdownStructureTest extends EditorFixture {
    private static final String OTHERS = System.getProperty("markupfx.dialects");
    private static final int TRIES = 40;
    private static final String PROBE = "Qzq";
    private static final String TYPED = "Zebra";

    /** For each paragraph and heading: where its text starts, whether it starts an item, whether it is in a cell, and the text. */
    private static final String TEXTBLOCKS = """
            (() => {
              const found = [];
              MU.view.state.doc.descendants((node, pos, parent, index) => {
                if (!node.isTextblock) return true;
                const text = node.textBetween(0, node.content.size, "", (leaf) => leaf.type.name === "hard_break" ? "\\r" : "\\ufffc");
                const startsItem = parent.type.name === "list_item" && index === 0;
                const follows = parent.maybeChild(index - 1)?.type.name === "paragraph";
                if (!node.type.spec.code && text) found.push([pos + 1, startsItem, /^table/.test(parent.type.name), follows, text].join(" "));
                return false;
              });
              return found.join("\\n");
            })()""";

    private record Textblock(int start, boolean startsItem, boolean isInCell, boolean followsParagraph, String text) {
        int end() {
            return start + text.length();
        }
    }

    private enum Edit {
        SPLIT,
        NEW_BLOCK,
        TYPE_AT_END,
        JOIN,
        INDENT,
        OUTDENT
    }

    private final Map<Edit, Integer> counts = new TreeMap<>();
    private final List<String> wider = new ArrayList<>();
    private final List<String> damaged = new ArrayList<>();
    private int turn;

    @ParameterizedTest(name = "Markdown mode {0}")
    @ValueSource(booleans = {true, false})
    void editsStayWhereTheyWereMade(boolean markdownMode) throws IOException {
        int each = Sampling.count(OTHERS == null ? 45 : 5) * Integer.getInteger("markupfx.rounds", 1);
        for (Path file : files()) {
            boolean isForWindows = OTHERS == null && file.endsWith("shortcodes.md");
            String markdown = MarkdownFiles.read(file).replace("\n", isForWindows ? "\r\n" : "\n");
            onFx(() -> {
                editor.setRemoteImagesAllowed(false);
                editor.setMarkdownMode(markdownMode);
                editor.setMarkdown(markdown);
            });
            editAll(file.toString(), markdown, each);
        }
        int edits = counts.values().stream().mapToInt(Integer::intValue).sum();
        System.out.println(String.join("\n", wider) + "\n" + String.join("\n", damaged));
        System.out.printf(
                "Markdown mode %b: %d edits %s, %d wider, %d damaged a marker%n",
                markdownMode, edits, counts, wider.size(), damaged.size());
        assertThat(counts).containsOnlyKeys(Edit.values());
        assertThat(damaged).isEmpty();
        assertThat(wider).hasSizeLessThanOrEqualTo(OTHERS == null ? 0 : edits / 100);
    }

    private static List<Path> files() throws IOException {
        Path folder = OTHERS == null
                ? Path.of(System.getProperty("markupfx.root"), "src-test-resources", "dialects")
                : Path.of(OTHERS);
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().matches(".*\\.(md|mdx|qmd|markdown)"))
                    .sorted()
                    .toList();
        }
    }

    private void editAll(String name, String markdown, int count) {
        Random random = new Random(markdown.hashCode());
        List<Textblock> blocks = textblocks();
        List<String> lines = List.of(markdown.split("\n", -1));
        for (int done = 0, tries = 0; done < count && tries < count * 2 * TRIES && !blocks.isEmpty(); tries++) {
            int index = random.nextInt(blocks.size());
            // The kinds take turns, as some apply in few places.
            turn += tries % TRIES == TRIES - 1 ? 1 : 0;
            Edit edit = Edit.values()[turn % Edit.values().length];
            Textblock block = blocks.get(index);
            int caret = caretFor(edit, block, random);
            int line = caret < 0 ? -1 : lineAt(caret);
            int first = edit == Edit.JOIN && line >= 0 ? lineAt(block.start - 2) : line;
            // Text that is typed on a marker line is meant to change it.
            boolean typesInMarker = line >= 0 && MarkdownChange.isMarker(lines.get(line)) && !mayEditMarkerLine(edit)
                    || first >= 0 && !fx(editor::isMarkdownMode) && MarkdownChange.isMarker(lines.get(first));
            if (first >= 0 && !typesInMarker && (isNearSyntax(lines, line) || random.nextInt(6) == 0)) {
                perform(edit, caret);
                done += judge(edit, name, markdown, first, edit == Edit.NEW_BLOCK ? endOfAttached(lines, line) : line)
                        ? 1
                        : 0;
                turn++;
            }
        }
    }

    /** Only Markdown mode knows marker lines, and keeps keys from joining and splitting them. */
    private boolean mayEditMarkerLine(Edit edit) {
        return edit != Edit.TYPE_AT_END && edit != Edit.SPLIT && fx(editor::isMarkdownMode);
    }

    private List<Textblock> textblocks() {
        return Stream.of(((String) js(TEXTBLOCKS)).split("\n"))
                .filter(line -> !line.isEmpty())
                .map(line -> line.split(" ", 5))
                .map(parts -> new Textblock(
                        Integer.parseInt(parts[0]),
                        parts[1].equals("true"),
                        parts[2].equals("true"),
                        parts[3].equals("true"),
                        parts[4]))
                .toList();
    }

    /** -1 if the edit does not apply there. */
    private int caretFor(Edit edit, Textblock block, Random random) {
        List<Integer> wordEnds = new ArrayList<>();
        for (int i = 1; i < block.text.length() - 1; i++) {
            if (" \r".indexOf(block.text.charAt(i)) >= 0 && block.text.charAt(i - 1) == '.') {
                wordEnds.add(block.start + i);
            }
        }
        Collections.shuffle(wordEnds, random);
        boolean needsHtml = block.isInCell && !fx(editor::isMarkdownMode);
        return switch (edit) {
            case SPLIT -> wordEnds.isEmpty() || needsHtml ? -1 : wordEnds.get(0);
            case NEW_BLOCK ->
                needsHtml ? -1 : wordEnds.isEmpty() || random.nextBoolean() ? block.end() : wordEnds.get(0);
            case TYPE_AT_END -> wordEnds.isEmpty() || random.nextBoolean() ? block.end() : wordEnds.get(0);
            case JOIN -> block.followsParagraph ? block.start : -1;
            case INDENT, OUTDENT -> block.startsItem ? block.start + 1 : -1;
        };
    }

    /** The line of the file that text typed at a position goes to. */
    private int lineAt(int position) {
        return fx(() -> {
            editor.select(position, position);
            editor.insertText(PROBE);
            int line = MarkdownChange.lineOf(PROBE, editor.getMarkdown());
            editor.undo();
            return line;
        });
    }

    private static boolean isNearSyntax(List<String> lines, int line) {
        return lines.subList(Math.max(0, line - 2), Math.min(lines.size(), line + 3)).stream()
                .anyMatch(each -> MarkdownChange.isMarker(each)
                        || each.matches("(?s)(\t|    |: ).*|.*(\\{[{%]|\\[\\[|\\\\|&\\w+;).*"));
    }

    /** A new block goes below the attributes and properties of the one that it follows. */
    private static int endOfAttached(List<String> lines, int line) {
        boolean goesOn = line + 1 < lines.size() && lines.get(line + 1).matches("(?s)\\s*(\\{[:#.]|[\\w-]+:: ).*");
        return goesOn ? endOfAttached(lines, line + 1) : line;
    }

    private void perform(Edit edit, int caret) {
        onFx(() -> editor.select(caret, caret));
        switch (edit) {
            // An exact file keeps the space after the sentence, as an entity.
            case SPLIT -> Desktop.keys(fx(editor::isMarkdownMode) ? "Return" : "Delete Return");
            case NEW_BLOCK -> Desktop.keys("Return " + String.join(" ", TYPED.split("")));
            case TYPE_AT_END -> Desktop.type(" " + TYPED);
            case JOIN -> Desktop.keys("BackSpace");
            case INDENT -> Desktop.keys("Tab");
            case OUTDENT -> Desktop.keys("shift+Tab");
        }
    }

    /** False if the keys changed nothing. The edit is undone. */
    private boolean judge(Edit edit, String name, String markdown, int first, int last) {
        String saved = fx(editor::getMarkdown);
        boolean isEdited = fx(editor::isModified);
        MarkdownChange change = new MarkdownChange(markdown, saved);
        String where = "### " + edit + " at " + name + ":" + (last + 1) + "\n" + difference(markdown, saved);
        Optional<String> marker = change.damagedMarker();
        marker.ifPresent(line -> damaged.add("DAMAGED " + line + " " + where));
        if (isEdited) {
            counts.merge(edit, 1, Integer::sum);
            if (!change.isWithin(Math.min(first, last), last, TYPED)) {
                wider.add(where);
            }
        }
        onFx(() -> {
            assertThat(visible(editor.getDocumentFormat().fromMarkdown(saved)))
                    .as(where)
                    .isEqualTo(visible(editor.getHtml()));
            while (editor.getSelectionState().canUndo()) {
                editor.undo();
            }
            assertThat(editor.getMarkdown()).as(where).isEqualTo(markdown);
            editor.requestFocus();
        });
        return isEdited;
    }

    private String visible(String html) {
        return editor.getDocumentFormat().toText(html).replaceAll("(?m)^[ \t]*(- |\\d+\\. )+|\\s", "");
    }

    private static String difference(String before, String after) {
        int start = 0;
        while (start < Math.min(before.length(), after.length()) && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < Math.min(before.length(), after.length())
                && before.charAt(before.length() - 1 - end) == after.charAt(after.length() - 1 - end)) {
            end++;
        }
        start = Math.max(0, start - 100);
        end = Math.max(0, end - 60);
        return before.substring(start, Math.min(start + 1000, before.length() - end)) + "\n--- became\n"
                + after.substring(start, Math.min(start + 1000, after.length() - end));
    }
}
