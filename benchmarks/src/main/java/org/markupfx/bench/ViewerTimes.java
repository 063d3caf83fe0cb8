package org.markupfx.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Markdown;
import org.markupfx.viewer.MarkupViewer;

/** Measures the viewer and its peers. Each task runs in a process of its own, so the first document pays for loading the classes. */
final class ViewerTimes {
    private static final List<String> TASKS = List.of("messages", "list", "append", "readme");
    private static final int MESSAGES = 200;
    private static final int LIST_MESSAGES = 10_000;
    private static final int FIRST_NOTCHES = 80;
    private static final int NOTCHES = 400;
    private static final int JUMPS = 20;

    private final Bench bench;
    private final String name;

    ViewerTimes(Bench bench, String name) {
        this.bench = bench;
        this.name = name;
    }

    static String table(int rounds) throws IOException, InterruptedException {
        Results results = new Results();
        for (String task : TASKS) {
            for (int round = 0; round < rounds; round++) {
                for (String name : Display.NAMES) {
                    ProcessMeasures.collect(
                            "viewer", name, (measure, value) -> results.add(measure, name, value), task);
                }
            }
        }
        return results.table(Display.NAMES, Display.VIEWER, Display.EDITOR);
    }

    void run(String task) throws IOException {
        // An application has loaded its theme and fonts before it shows a document.
        Bench.run(() -> bench.show(new ScrollPane(new Label("Running"))));
        bench.settle();
        switch (task) {
            case "messages" -> messages();
            case "list" -> list();
            case "append" -> append();
            default -> readme();
        }
    }

    private static String message(int index) {
        String first = "<p>Message " + index
                + " is <strong>short</strong>, and has a <a href=\"https://example.org\">link</a>.</p>";
        return first
                + switch (index % 5) {
                    case 0 -> "<ul><li>One thing</li><li>And <em>another</em></li></ul>";
                    case 1 ->
                        "<p>Run <code>make " + index + "</code> and then read what it says, "
                                + "word by word, ".repeat(12) + "to the end.</p>";
                    case 2 -> "<pre><code>int x = " + index + ";\nreturn x;</code></pre>";
                    case 3 -> "<p>Thanks 👍</p>";
                    default -> "";
                };
    }

    /** Markdown of at least so many characters, in sections such as a README or a long answer has. */
    private static String sections(int characters) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; text.length() < characters; i++) {
            text.append("""
                    ## Section %1$d

                    This part says how **option %1$d** works, and when to call `configure(%1$d)`. It has a [link](https://example.org/%1$d),
                    and goes on for long enough to wrap in a window of the usual width, as most paragraphs do.

                    - The *first* thing to know
                    - The second, with `code` in it

                    ```java
                    Options options = Options.builder().level(%1$d).build();
                    client.configure(options);
                    ```

                    | Name | Default |
                    |---|---|
                    | level | %1$d |

                    """.formatted(i));
        }
        return text.toString();
    }

    private void messages() throws IOException {
        double before = ProcessMeasures.residentMegabytes(bench);
        System.out.println("200 messages in a VBox: first in the process=" + bench.timeToFrame(this::showMessages));
        System.out.println(
                "200 messages in a VBox: resident added, MB=" + (ProcessMeasures.residentMegabytes(bench) - before));
        System.out.println("200 messages in a VBox: 200 more in their place=" + bench.timeToFrame(this::showMessages));
    }

    private CompletionStage<?> showMessages() {
        VBox box = new VBox(8);
        ScrollPane pane = new ScrollPane(box);
        pane.setFitToWidth(true);
        List<CompletableFuture<?>> loads = new ArrayList<>();
        for (int i = 0; i < MESSAGES; i++) {
            Display display = Display.create(name, true);
            box.getChildren().add(display.node());
            loads.add(display.show(message(i)).toCompletableFuture());
        }
        bench.show(pane);
        return CompletableFuture.allOf(loads.toArray(CompletableFuture[]::new));
    }

    private void list() throws IOException {
        Desk desk = new Desk();
        ListView<String> list = Bench.fx(() -> new ListView<>(FXCollections.observableArrayList(
                IntStream.range(0, LIST_MESSAGES).mapToObj(ViewerTimes::message).toList())));
        AtomicInteger shown = new AtomicInteger();
        Bench.run(() -> {
            list.setCellFactory(unused -> new ListCell<>() {
                private final Display display = Display.create(name, true);

                @Override
                protected void updateItem(@Nullable String html, boolean empty) {
                    boolean isNew = html != null && !html.equals(getItem());
                    super.updateItem(html, empty);
                    setPrefWidth(0);
                    setGraphic(empty ? null : display.node());
                    if (html != null && isNew) {
                        display.show(html);
                        shown.incrementAndGet();
                    }
                }
            });
            // The editor and WebView would keep the wheel to themselves.
            list.addEventFilter(ScrollEvent.SCROLL, event -> {
                ((VirtualFlow<?>) list.lookup(".virtual-flow")).scrollPixels(-event.getDeltaY());
                event.consume();
            });
            bench.show(list);
        });
        bench.settle();
        Desk.pause(3000);
        Bounds area = bench.textArea();
        desk.pointAt(area.getCenterX(), area.getCenterY());
        int before = shown.get();
        // The JVM is still compiling at first, and a list then also measures messages that are far out of view.
        System.out.println("A list of 10,000: longest stall in the first 2 s of the wheel="
                + Stalls.longestDuring(() -> turnWheel(desk, FIRST_NOTCHES)));
        System.out.println("A list of 10,000: longest stall in the next 10 s="
                + Stalls.longestDuring(() -> turnWheel(desk, NOTCHES)));
        Main.check(shown.get() - before > 100, "The wheel did not scroll the list");
        Random random = new Random(1);
        System.out.println("A list of 10,000: longest stall in jumping="
                + Stalls.longestDuring(() -> {
                    for (int jump = 0; jump < JUMPS; jump++) {
                        Bench.run(() -> list.scrollTo(random.nextInt(LIST_MESSAGES)));
                        Desk.pause(200);
                    }
                }));
    }

    private static void turnWheel(Desk desk, int notches) {
        for (int notch = 0; notch < notches; notch++) {
            desk.turnWheel(1);
            Desk.pause(25);
        }
    }

    private void append() {
        Display display = Bench.fx(() -> Display.create(name, false));
        Bench.run(() -> bench.show(display.node()));
        Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
        shapes.put("an answer", size -> sections(size) + "And");
        if (display instanceof Display.Viewer) {
            shapes.put("one list", size -> "- An item with a few **words** in it\n".repeat(size / 37) + "- And");
            shapes.put(
                    "one code block",
                    size -> "```\n" + "client.configure(options, 1234567);\n".repeat(size / 36) + "And");
        }
        // The first round lets the JVM compile.
        for (int round = 0; round < 2; round++) {
            for (Map.Entry<String, IntFunction<String>> shape : shapes.entrySet()) {
                for (int kilobytes : List.of(1, 100)) {
                    double millis = appendTo(display, shape.getValue().apply(1000 * kilobytes));
                    if (round > 0) {
                        System.out.println("A word added to " + shape.getKey() + " of " + kilobytes + " KB=" + millis);
                    }
                }
            }
        }
    }

    /** The median, through layout. The peers cannot append, and are given the whole HTML, whose conversion is not timed. */
    private double appendTo(Display display, String start) {
        MarkupViewer viewer = display instanceof Display.Viewer ours ? ours.node() : null;
        if (viewer != null) {
            Bench.run(() -> {
                viewer.setFollowEnd(true);
                viewer.setMarkdown("");
                viewer.appendMarkdown(start);
            });
        }
        double[] millis = new double[viewer == null ? 7 : 61];
        for (int i = 0; i < millis.length; i++) {
            String html = viewer == null ? Markdown.toHtml(start + " word".repeat(i + 1)) : "";
            millis[i] = bench.timeToLayout(() -> {
                if (viewer == null) {
                    return display.show(html);
                }
                viewer.appendMarkdown(" word");
                return CompletableFuture.completedFuture(true);
            });
        }
        Main.check(
                viewer == null || Bench.fx(viewer::getText).endsWith("And" + " word".repeat(millis.length)),
                "The words were not added");
        Arrays.sort(millis);
        return millis[millis.length / 2];
    }

    private void readme() {
        // Not by MarkupFX, whose classes would then be loaded before the clock starts.
        List<Extension> tables = List.of(TablesExtension.create());
        String html = HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(sections(100_000)));
        double[] millis = new double[8];
        for (int i = 0; i < millis.length; i++) {
            millis[i] = bench.timeToFrame(() -> {
                Display display = Display.create(name, false);
                bench.show(display.node());
                return display.show(html);
            });
        }
        System.out.println("A README of 100 KB: first in the process=" + millis[0]);
        Arrays.sort(millis, 1, millis.length);
        System.out.println("A README of 100 KB: later ones=" + millis[millis.length / 2]);
    }
}
