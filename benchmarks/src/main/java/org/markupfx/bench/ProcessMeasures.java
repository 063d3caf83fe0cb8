package org.markupfx.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;

/** What needs a process of its own: the first editor's start, and resident memory. */
final class ProcessMeasures {
    private static final int IDLE_EDITORS = 10;
    private static final int CHURNED_EDITORS = 200;
    private static final int NOTCHES = 520;
    private static final int NOTCH_MILLIS = 25;

    private ProcessMeasures() {}

    /** Runs {@link #main} in a new JVM, and files each line that it prints. */
    static void collect(String task, String editor, BiConsumer<String, Double> results, String... more)
            throws IOException, InterruptedException {
        Process child = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        task.equals("scroll") ? "-Xmx4g" : "-Xmx1g",
                                        task.equals("scroll") ? "-XX:+UseG1GC" : "-XX:+UseSerialGC",
                                        "-Xms32m",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        ProcessMeasures.class.getName(),
                                        task,
                                        editor),
                                Stream.of(more))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        child.inputReader()
                .lines()
                .map(line -> line.split("="))
                .forEach(line -> results.accept(line[0], Double.valueOf(line[1])));
        if (child.waitFor() != 0) {
            throw new IOException("Measuring " + task + " of " + editor + " failed");
        }
    }

    public static void main(String[] args) {
        try {
            Bench bench = new Bench();
            if (args[0].equals("viewer")) {
                new ViewerTimes(bench, args[1]).run(args[2]);
            } else if (args[0].equals("churn")) {
                churn(bench, args[1]);
            } else if (args[0].equals("scroll") && args.length > 2) {
                Path folder = Path.of(args[2]);
                scroll(
                        bench,
                        args[1],
                        Photos.at(args[1].equals(Subject.ALL_ON) ? folder.toUri() : Photos.serve(folder)));
            } else if (args[0].equals("scroll")) {
                scroll(bench, args[1], Content.of(Content.Kind.PARAGRAPHS, 10_000));
            } else {
                start(bench, args[1]);
            }
            Runtime.getRuntime().halt(0);
        } catch (IOException | RuntimeException e) {
            Runtime.getRuntime().halt(1);
        }
    }

    private static void start(Bench bench, String editor) throws IOException {
        List<Subject> opened = new ArrayList<>();
        System.out.println("Ready, cold=" + bench.open(editor, opened));
        double one = residentMegabytes(bench);
        System.out.println("Process with one idle editor, MB=" + one);
        for (int i = 0; i < IDLE_EDITORS; i++) {
            bench.open(editor, opened);
        }
        double idle = residentMegabytes(bench);
        System.out.println("Each further idle editor, MB=" + (idle - one) / IDLE_EDITORS);
        Subject top = opened.get(IDLE_EDITORS);
        bench.time(() -> top, top.loader(Content.of(Content.Kind.PARAGRAPHS, 10_000)));
        System.out.println("Loading 10,000 paragraphs adds, MB=" + (residentMegabytes(bench) - idle));
    }

    /** Turns the wheel steadily from a second after the document is shown, for as far as the photos reach. */
    private static void scroll(Bench bench, String editor, Content content) throws IOException {
        Desk desk = new Desk();
        List<Subject> opened = new ArrayList<>();
        bench.open(editor, opened);
        Subject subject = opened.get(0);
        Supplier<CompletionStage<?>> load = subject.loader(content);
        double opening = Stalls.longestDuring(() -> {
            bench.time(() -> subject, load);
            Desk.pause(1000);
        });
        Bounds area = bench.textArea();
        desk.pointAt(area.getCenterX(), area.getCenterY());
        List<Double> colours = new ArrayList<>();
        double stall = Stalls.longestDuring(() -> {
            for (int notch = 0; notch < NOTCHES; notch++) {
                desk.turnWheel(1);
                Desk.pause(NOTCH_MILLIS);
                if (notch % 10 == 0) {
                    colours.add(desk.colourIn(new BoundingBox(area.getCenterX(), area.getMinY(), 8, area.getHeight())));
                }
            }
            Desk.pause(1000);
        });
        System.out.println(content.name() + ": longest stall in scrolling=" + stall);
        if (content.lines().size() == Photos.COUNT) {
            System.out.println(content.name() + ": longest stall in opening=" + opening);
            System.out.println(content.name() + ": highest resident, MB=" + megabytes("VmHWM"));
            // Scrolling past blanks would be fast too.
            System.out.println(content.name() + ": of the view that was photo meanwhile, %="
                    + 100
                            * colours.stream()
                                    .mapToDouble(share -> share)
                                    .average()
                                    .orElse(0));
        }
    }

    private static void churn(Bench bench, String editor) throws IOException {
        List<Subject> opened = new ArrayList<>();
        for (int i = 1; i <= CHURNED_EDITORS; i++) {
            if (editor.equals("WebView")) {
                bench.showBareWebView();
            } else {
                bench.open(editor, opened);
            }
            bench.close(opened);
            // WebViews are freed by the collector, which their native memory does not prompt.
            if (i % 10 == 0) {
                System.gc();
            }
            if (i == 20 || i == CHURNED_EDITORS) {
                System.out.println("Resident after " + i + "=" + residentMegabytes(bench));
                System.out.println("Heap after " + i + "="
                        + (Runtime.getRuntime().totalMemory()
                                        - Runtime.getRuntime().freeMemory())
                                / 1048576.0);
            }
        }
    }

    static double residentMegabytes(Bench bench) throws IOException {
        for (int i = 0; i < 3; i++) {
            System.gc();
            bench.settle();
        }
        return megabytes("VmRSS");
    }

    private static double megabytes(String field) throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith(field))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                .sum();
    }
}
