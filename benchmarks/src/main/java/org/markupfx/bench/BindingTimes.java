package org.markupfx.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.input.KeyCode;

/** What a key costs when the host binds {@code markdownProperty()} both ways, beside the same editor with no binding. */
record BindingTimes(Bench bench, Desk desk) {
    private static final String TYPED = "and then a few more words are typed in this place ";
    private static final String BOUND = "bound";
    private static final String FREE = "free";

    private static String section(int number) {
        return """
                ## Section %1$d

                Paragraph %1$d has _one_ word, a [link][site] and `code`. It is wrapped,
                as most are, and goes on for a **second** line &amp; a little more.

                - A point about %1$d
                - Another, with a part
                    - The part of %1$d

                ::: tip
                Box %1$d holds a sentence. It ends here.
                :::

                """.formatted(number);
    }

    private static String item(int number) {
        return """
                - Point %1$d has _one_ word and a [link][site]. It ends here.
                  id:: %1$d
                \t- The part of %1$d, with `code` and a few more words
                """.formatted(number);
    }

    String table(int rounds) {
        row("warming up", BindingTimes::section, 100_000, 1);
        return "| Markdown file | To the screen | With the binding | Ratio | To layout | With the binding | Ratio | The first key with it |\n|---|"
                + "---:|".repeat(7) + "\n"
                + row("100 KB of prose", BindingTimes::section, 100_000, rounds)
                + row("1 MB of prose", BindingTimes::section, 1_000_000, rounds)
                + row("100 KB in one list", BindingTimes::item, 100_000, rounds)
                + row("1 MB in one list", BindingTimes::item, 1_000_000, rounds);
    }

    private String row(String name, IntFunction<String> part, int size, int rounds) {
        StringBuilder markdown = new StringBuilder();
        for (int i = 0; markdown.length() < size; i++) {
            boolean isMiddle = markdown.length() > size / 2 && markdown.indexOf("middle") < 0;
            markdown.append(isMiddle ? part.apply(i).replace("word", "middle") : part.apply(i));
        }
        markdown.append("\n[site]: https://example.org\n");
        Results results = new Results();
        for (int round = 0; round < rounds; round++) {
            measure(markdown.toString(), round % 2 == 0 ? FREE : BOUND, results);
            measure(markdown.toString(), round % 2 == 0 ? BOUND : FREE, results);
        }
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %,.0f |%n",
                name,
                cells("screen", results),
                cells("key", results),
                results.percentile("first", BOUND, 50));
    }

    private static String cells(String measure, Results results) {
        double free = results.percentile(measure, FREE, 50);
        double bound = results.percentile(measure, BOUND, 50);
        return String.format(Locale.ROOT, "%.1f | %.1f | %.2f", free, bound, bound / free);
    }

    private void measure(String markdown, String setUp, Results results) {
        List<Subject> opened = new ArrayList<>();
        bench.open(Subject.ALL_ON, opened);
        MarkupSubject subject = (MarkupSubject) opened.get(0);
        StringProperty model = new SimpleStringProperty(markdown);
        Bench.run(() -> {
            subject.editor.setMarkdownMode(true);
            subject.editor.setMarkdown(markdown);
            if (setUp.equals(BOUND)) {
                subject.editor.markdownProperty().bindBidirectional(model);
            }
            subject.find("middle");
            subject.placeCaret();
        });
        // Nobody types at the instant a file has opened.
        Desk.pause(2000);
        for (int i = 0; i < TYPED.length(); i++) {
            String key = TYPED.substring(i, i + 1);
            KeyCode code = key.isBlank() ? KeyCode.SPACE : KeyCode.valueOf(key.toUpperCase(Locale.ROOT));
            results.add(i == 0 ? "first" : "key", setUp, bench.time(subject, () -> bench.press(code, key)));
        }
        desk.pointAt(0, 0);
        Random random = new Random(1);
        for (char key : TYPED.toCharArray()) {
            results.add("screen", setUp, desk.keyToPixels(Character.toUpperCase(key), bench.textArea()));
            // A fast typist's pace, uneven so that keys fall anywhere between two frames.
            Desk.pause(90 + random.nextInt(50));
            Bench.run(() -> {});
        }
        String saved = Bench.fx(setUp.equals(BOUND) ? model::get : subject.editor::getMarkdown);
        Main.check(
                saved.equals(markdown.replaceFirst("middle", TYPED + TYPED + "middle")),
                "More than the keys was changed");
        bench.close(opened);
        System.gc();
    }
}
