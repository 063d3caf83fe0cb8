package org.markupfx.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.internal.bridge.Json;

/** Presses random real keys in random documents, and checks what a writer relies on. */
@Tag("one-javafx")
class RandomKeysTest extends EditorFixture {
    private static final int KEYS_PER_DOCUMENT = 24;
    private static final List<String> MOVES = List.of(
            "Left",
            "Right",
            "Up",
            "Down",
            "Up",
            "Down",
            "Home",
            "End",
            "Prior",
            "Next",
            "ctrl+Left",
            "ctrl+Right",
            "ctrl+Up",
            "ctrl+Down");
    private static final List<String> EDITS = List.of(
            "BackSpace",
            "BackSpace",
            "Delete",
            "Delete",
            "ctrl+BackSpace",
            "ctrl+Delete",
            "Return",
            "shift+Return",
            "Tab",
            "shift+Tab",
            "x",
            "x",
            "space",
            "ctrl+x",
            "ctrl+v");

    record Table(String shape, boolean touched) {}

    /** See snapshot.js. */
    record Snapshot(
            String text,
            String depths,
            List<Table> tables,
            int[][] ranges,
            int[] block,
            boolean empty,
            String kind,
            int anchor) {
        String without(String parallel, int[][] cuts) {
            StringBuilder rest = new StringBuilder(parallel);
            IntStream.range(0, cuts.length)
                    .mapToObj(i -> cuts[cuts.length - 1 - i])
                    .forEach(cut -> rest.delete(cut[0], cut[1]));
            return rest.toString();
        }

        String unselected() {
            return without(text, ranges);
        }
    }

    @Test
    void noKeyDoesMoreThanItShould() throws IOException {
        Desktop.assumeX();
        try (InputStream script = getClass().getResourceAsStream("snapshot.js")) {
            js(new String(script.readAllBytes(), UTF_8));
        }
        onFx(() -> editor.setTypingShortcutsEnabled(false));
        assertAll(RandomDocuments.seeds(20).mapToObj(seed -> () -> play(seed)));
    }

    private Snapshot snapshot() {
        fx(editor::getSelection);
        return Json.read((String) js("snapshot()"), Snapshot.class);
    }

    private void play(long seed) {
        Random random = new Random(seed * 104729);
        allow(seed % 3 == 2 ? RandomDocuments.ALL : RandomDocuments.OPEN);
        RandomDocuments documents =
                seed % 3 == 2 ? RandomDocuments.withLayout(seed) : new RandomDocuments(seed, seed % 2 == 1);
        onFx(() -> editor.setHtml(documents.next() + documents.next()));
        String start = fx(editor::getHtml);
        for (int i = 0; i < KEYS_PER_DOCUMENT; i++) {
            if (random.nextInt(4) == 0) {
                int size = (int) number("MU.view.state.doc.content.size");
                int anchor = random.nextInt(size + 1);
                int head = random.nextBoolean() ? anchor : random.nextInt(size + 1);
                onFx(() -> editor.select(anchor, head));
            }
            List<String> keys = random.nextInt(5) < 2 ? MOVES : EDITS;
            press(
                    seed,
                    (keys == MOVES && random.nextBoolean() ? "shift+" : "") + keys.get(random.nextInt(keys.size())));
        }
        String end = fx(editor::getHtml);
        int steps = 0;
        for (; fx(editor::getSelectionState).canUndo(); steps++) {
            onFx(editor::undo);
        }
        assertThat(fx(editor::getHtml)).as("seed %d undone", seed).isEqualTo(start);
        onFx(editor::requestFocus);
        Desktop.keys("ctrl+y ".repeat(steps + 1).strip());
        assertThat(fx(editor::getHtml)).as("seed %d redone", seed).isEqualTo(end);
    }

    private void press(long seed, String key) {
        onFx(editor::requestFocus);
        Snapshot before = snapshot();
        String html = fx(editor::getHtml);
        String selection = (String) js("JSON.stringify(MU.view.state.selection)");
        Desktop.keys(key);
        Snapshot after = snapshot();
        String edited = fx(editor::getHtml);
        try {
            assertThat(heard.errors).isEmpty();
            assertThat(itemsThatBeginWithAList(edited)).isLessThanOrEqualTo(itemsThatBeginWithAList(html));
            if (MOVES.contains(key.replace("shift+", ""))) {
                assertThat(edited).isEqualTo(html);
                if (key.startsWith("shift")
                        && before.kind().equals("text")
                        && after.kind().equals("text")) {
                    assertThat(after.anchor()).as("anchor").isEqualTo(before.anchor());
                }
            } else {
                checkEdit(key, before, after);
            }
        } catch (AssertionError e) {
            throw new AssertionError(
                    "seed %d: %s at %s in %s gave %s: %s".formatted(seed, key, selection, html, edited, e.getMessage()),
                    e);
        }
    }

    private static long itemsThatBeginWithAList(String html) {
        return Pattern.compile("<li[^>]*><[ou]l").matcher(html).results().count();
    }

    private static void checkEdit(String key, Snapshot before, Snapshot after) {
        int from = before.ranges()[0][0];
        String kept = before.unselected();
        switch (key) {
            case "x", "space" ->
                assertThat(after.text())
                        .isEqualTo(kept.substring(0, from) + (key.equals("x") ? "x" : " ") + kept.substring(from));
            // On a selected rule, Enter adds a line beside it.
            case "Return", "shift+Return" ->
                assertThat(visible(after.text()))
                        .isIn(visible(kept), visible(before.kind().equals("node") ? before.text() : kept));
            case "Tab", "shift+Tab" -> {
                assertThat(visible(after.text())).isIn(visible(before.text()), visible(kept));
                return;
            }
            case "ctrl+v" -> {
                // Pasted cells overwrite the cells that they land on.
                if (before.tables().isEmpty()) {
                    assertThat(after.text()).startsWith(kept.substring(0, from)).endsWith(kept.substring(from));
                }
                return;
            }
            default -> checkDeletion(key, before, after);
        }
        checkTables(before.tables(), after.tables());
    }

    private static String visible(String text) {
        return text.replaceAll("[ \t\n]", "");
    }

    private static void checkDeletion(String key, Snapshot before, Snapshot after) {
        int[][] gone = before.ranges();
        if (before.empty() && !key.equals("ctrl+x")) {
            int caret = gone[0][0];
            int length = before.text().length() - after.text().length();
            int[] cut =
                    key.endsWith("BackSpace") ? new int[] {caret - length, caret} : new int[] {caret, caret + length};
            String text = before.text().substring(cut[0], cut[1]);
            boolean isInBlock = before.block()[0] <= cut[0] && cut[1] <= before.block()[1];
            assertThat(isInBlock || text.equals("\ufffc"))
                    .as("stays in its block, or takes a rule")
                    .isTrue();
            assertThat(text).matches(key.startsWith("ctrl") ? "\n|(?U)\\s*\\S*\\s*" : "(?s).?");
            gone = new int[][] {cut};
        }
        assertThat(after.text()).isEqualTo(before.without(before.text(), gone));
        assertThat(after.depths())
                .as("no text crosses a table's edge")
                .isEqualTo(before.without(before.depths(), gone));
    }

    /** A table that was selected may have gone, and every other has the shape that it had. */
    private static void checkTables(List<Table> before, List<Table> after) {
        String pattern = before.stream()
                .map(table -> "(" + table.shape() + " )" + (table.touched() ? "?" : ""))
                .collect(Collectors.joining());
        assertThat(after.stream().map(table -> table.shape() + " ").collect(Collectors.joining()))
                .matches(pattern);
    }
}
