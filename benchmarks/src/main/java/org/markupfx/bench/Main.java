package org.markupfx.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.markupfx.core.FindDirection;

/** Measures the editors in turn on the same content, and prints Markdown tables. */
public final class Main {
    private static final List<String> PARTS = List.of(
            "pixels",
            "code",
            "scrolling",
            "background",
            "documents",
            "start",
            "churn",
            "markdown",
            "binding",
            "hindi",
            "viewer");
    private static final int KEYS = 60;
    private static final int REPEATS = 5;
    private static final double MAX_MILLIS_PER_MEASURE = 5_000;
    private static final double MAX_MILLIS_PER_LOAD = 30_000;

    private final Bench bench = new Bench();
    private final List<Subject> opened = new ArrayList<>();
    private Results results = new Results();

    private Main() {}

    /** Arguments name the parts to run. The default is all. */
    public static void main(String[] args) {
        List<String> parts = args.length == 0 ? PARTS : List.of(args);
        try {
            check(PARTS.containsAll(parts), "The parts are " + PARTS);
            new Main().run(parts);
            System.exit(0);
        } catch (IOException | InterruptedException | RuntimeException e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private void run(List<String> parts) throws IOException, InterruptedException {
        int rounds = Integer.parseInt(System.getenv().getOrDefault("ROUNDS", "3"));
        // A round that is thrown away lets the JVM compile them all.
        for (String editor : Subject.NAMES) {
            measure(editor, Content.of(Content.Kind.PARAGRAPHS, 1000));
        }
        results = new Results();
        if (parts.contains("pixels")) {
            measurePixels(rounds, Content.of(Content.Kind.PARAGRAPHS, 100));
            measurePixels(rounds, Content.of(Content.Kind.PARAGRAPHS, 10_000));
        }
        if (parts.contains("code")) {
            measurePixels(rounds, Content.of(Content.Kind.CODE, 2000));
        }
        if (parts.contains("scrolling")) {
            measureScrolling(rounds);
        }
        for (int round = 0; parts.contains("background") && round < rounds; round++) {
            for (int count : List.of(10_000, 100_000)) {
                new BackgroundTimes(bench, results).measure(Content.of(Content.Kind.PARAGRAPHS, count));
            }
        }
        if (parts.contains("documents")) {
            measureDocuments(rounds);
        }
        if (parts.contains("start")) {
            measureStart(rounds);
        }
        System.out.printf(
                "Java %s, JavaFX %s, %d cores. Milliseconds unless a row says MB.%n%n%s%n",
                Runtime.version(),
                System.getProperty("javafx.version"),
                Runtime.getRuntime().availableProcessors(),
                results.table());
        if (parts.contains("markdown")) {
            System.out.println(MarkdownTimes.table(rounds));
        }
        if (parts.contains("binding")) {
            System.out.println(new BindingTimes(bench, new Desk()).table(rounds));
        }
        if (parts.contains("hindi")) {
            System.out.println(new HindiTimes(bench, new Desk()).table(rounds));
        }
        if (parts.contains("viewer")) {
            System.out.println(ViewerTimes.table(rounds));
        }
        if (parts.contains("churn")) {
            for (String editor : List.of("MarkupFX", "WebView")) {
                ProcessMeasures.collect(
                        "churn",
                        editor,
                        (measure, value) -> System.out.printf(
                                Locale.ROOT, "%s opened and closed: %s: %.0f MB%n", editor, measure, value));
            }
        }
    }

    private void measurePixels(int rounds, Content content) throws IOException {
        PixelTimes times = new PixelTimes(bench, new Desk(), results);
        for (int round = 0; round < rounds; round++) {
            Subject.NAMES.forEach(editor -> times.measure(editor, content));
            if (content.kind() != Content.Kind.CODE) {
                times.measure(Subject.NO_SPELLING, content);
            }
        }
    }

    /** Only the two editors that show images. */
    private void measureScrolling(int rounds) throws IOException, InterruptedException {
        String photos = Photos.write().toString();
        for (int round = 0; round < rounds; round++) {
            for (String editor : List.of(Subject.ALL_ON, "HTMLEditor")) {
                BiConsumer<String, Double> note = (measure, value) -> results.add(measure, editor, value);
                ProcessMeasures.collect("scroll", editor, note, photos);
                ProcessMeasures.collect("scroll", editor, note);
            }
        }
    }

    private void measureStart(int rounds) throws IOException, InterruptedException {

        for (int round = 0; round < rounds; round++) {
            for (String editor : Subject.NAMES) {
                ProcessMeasures.collect("start", editor, (measure, value) -> results.add(measure, editor, value));
            }
        }
    }

    private void measureDocuments(int rounds) {
        List<Content> contents = new ArrayList<>(IntStream.of(100, 1000, 10_000, 100_000)
                .mapToObj(count -> Content.of(Content.Kind.PARAGRAPHS, count))
                .toList());
        contents.addAll(List.of(
                Content.of(Content.Kind.LIST, 5000),
                Content.of(Content.Kind.TABLE, 2000),
                Content.of(Content.Kind.CODE, 2000)));
        for (Content content : contents) {
            boolean largest = content.lines().size() > 10_000;
            for (int round = 0; round < rounds; round++) {
                for (String editor : Subject.NAMES) {
                    // Work on the JavaFX thread cannot be stopped, so a peer is capped by what the smaller size
                    // foretells.
                    boolean capped = largest
                            && !editor.equals("MarkupFX")
                            && results.percentile("10,000 paragraphs: load", editor, 50) * 10 > MAX_MILLIS_PER_LOAD;
                    System.err.println(content.name() + ", " + editor + (capped ? ": capped" : ""));
                    if (!capped) {
                        measure(editor, content);
                    }
                }
            }
        }
    }

    private void measure(String editor, Content content) {
        bench.open(editor, opened);
        Subject subject = opened.get(0);
        BiConsumer<String, Double> note =
                (measure, millis) -> results.add(content.name() + ": " + measure, editor, millis);
        note.accept("load", bench.time(() -> subject, subject.loader(content)));
        for (String word : List.of("needle", "middle")) {
            note.accept(
                    "search", bench.time(subject, () -> check(subject.find(word), editor + " did not find " + word)));
        }
        if (content.kind() != Content.Kind.CODE) {
            repeat(REPEATS, subject, subject::toggleBold, millis -> note.accept("bold", millis));
        }
        Bench.run(subject::placeCaret);
        int keys = repeat(KEYS, subject, () -> bench.press(KeyCode.Q, "q"), millis -> note.accept("key", millis));
        String typed = Bench.fx(subject::read);
        check(
                typed.contains("q".repeat(keys)) && !typed.contains("q".repeat(keys + 1)),
                editor + " did not get exactly its " + keys + " keys");
        repeat(REPEATS, subject, () -> bench.press(KeyCode.ENTER, "\r"), millis -> note.accept("Enter", millis));
        AtomicInteger length = new AtomicInteger();
        note.accept(
                "getHtml", bench.time(subject, () -> length.set(subject.read().length())));
        check(length.get() > typed.length(), editor + " did not get Enter");
        if (subject instanceof MarkupSubject ours && content.kind() == Content.Kind.PARAGRAPHS) {
            note.accept("replace all", bench.time(subject, () -> {
                ours.editor.search("placed", FindDirection.FORWARD);
                ours.editor.replaceAllMatches("changed");
            }));
            check(!Bench.fx(subject::read).contains("placed"), "not all was replaced");
        }
        bench.close(opened);
        System.gc();
    }

    /** Stops early when the editor is slow, and gives the number of times done. */
    private int repeat(int times, Subject subject, Runnable work, DoubleConsumer note) {
        int done = 0;
        for (double total = 0; done < times && total < MAX_MILLIS_PER_MEASURE; done++) {
            double millis = bench.time(subject, work);
            note.accept(millis);
            total += millis;
        }
        return done;
    }

    static void check(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalStateException(problem);
        }
    }
}
