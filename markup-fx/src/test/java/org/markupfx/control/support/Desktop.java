package org.markupfx.control.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Assumptions;
import org.markupfx.core.Patience;

/** Real X key and mouse events, by xdotool. Each call returns once the application has handled its events. */
public final class Desktop {
    private static final Semaphore ARRIVED = new Semaphore(0);
    /** The commands that let go of the keys and buttons that are down. */
    private static final Set<List<String>> HELD = new HashSet<>();

    private static final List<KeyCode> PRESSED = new ArrayList<>();

    private Desktop() {}

    /** Shows a window and waits until it has the keyboard. */
    public static void show(Stage stage) {
        double width = fx(stage::getWidth);
        double height = fx(stage::getHeight);
        onFx(() -> {
            watch(stage);
            stage.show();
            stage.toFront();
            stage.requestFocus();
        });
        await(() -> assertThat(stage.isFocused()).isTrue());
        // On GTK, a process's first window can fall back to 200 by 200 while it is being shown.
        Fx.awaitLayout(stage.getScene());
        if (!Double.isNaN(width)) {
            resize(stage, width, height);
        }
    }

    public static void resize(Stage stage, double width, double height) {
        onFx(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> assertThat(stage.getScene().getWidth()).isBetween(width - 20, width));
        Fx.awaitLayout(stage.getScene());
    }

    /** X keeps events in order, so a last key that nothing uses shows that the others have been handled. */
    private static void watch(Window window) {
        if (window.getProperties().put(Desktop.class, true) != null) {
            return;
        }
        window.addEventFilter(KeyEvent.ANY, key -> {
            if (key.getCode() == KeyCode.PAUSE) {
                key.consume();
                if (key.getEventType() == KeyEvent.KEY_RELEASED) {
                    ARRIVED.release();
                }
            } else if (key.getEventType() == KeyEvent.KEY_PRESSED && window instanceof Stage) {
                PRESSED.add(key.getCode());
            }
        });
    }

    static List<KeyCode> lastKeys() {
        return fx(() -> List.copyOf(PRESSED.subList(Math.max(0, PRESSED.size() - 12), PRESSED.size())));
    }

    public static void keys(String names) {
        send(Stream.concat(Stream.of("key", "--delay", "2"), Stream.of(names.split(" ")))
                .toArray(String[]::new));
    }

    public static void type(String text) {
        send("type", "--delay", "4", "--", text);
    }

    public static void move(Point2D to) {
        send("mousemove", x(to), y(to));
    }

    public static void click(Point2D at) {
        click(at, 1);
    }

    /** Moves away first, or two clicks in a row would count as a double click. */
    public static void click(Point2D at, int button) {
        send("mousemove", x(at.add(40, 0)), y(at), "mousemove", x(at), y(at), "click", "--delay", "0", "" + button);
    }

    /** JavaFX times clicks as it handles them, so a busy machine can make two single ones of this. It is then repeated. */
    public static void doubleClick(Point2D at, Callable<Boolean> hasWorked) {
        AtomicInteger tries = new AtomicInteger();
        Patience.repeating(
                "a double click",
                () -> {
                    // Every other try has a person's pace, as clicks with no pause between them can fail too.
                    String delay = tries.getAndIncrement() % 2 == 0 ? "80" : "0";
                    send("mousemove", x(at), y(at), "click", "--repeat", "2", "--delay", delay, "1");
                },
                hasWorked);
    }

    /** The events are fired, because JavaFX does not count three real clicks as one on a busy machine. */
    public static void tripleClick(Node target, Point2D screen) {
        for (int count = 1; count <= 3; count++) {
            fire(target, MouseEvent.MOUSE_PRESSED, screen, count);
            fire(target, MouseEvent.MOUSE_RELEASED, screen, count);
        }
    }

    private static void fire(Node target, EventType<MouseEvent> type, Point2D screen, int count) {
        onFx(() -> {
            Point2D at = target.localToScene(target.screenToLocal(screen));
            boolean isDown = type == MouseEvent.MOUSE_PRESSED;
            target.fireEvent(new MouseEvent(
                    type,
                    at.getX(),
                    at.getY(),
                    screen.getX(),
                    screen.getY(),
                    MouseButton.PRIMARY,
                    count,
                    false,
                    false,
                    false,
                    false,
                    isDown,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null));
        });
    }

    public static void click(Node node) {
        Point2D center = center(node);
        // On Windows the pointer goes through a popup until that has been painted.
        if (fx(() -> node.getScene().getWindow() instanceof PopupWindow)) {
            Patience.until("the popup to get the pointer", () -> {
                send("mousemove", x(center.add(1, 0)), y(center), "mousemove", x(center), y(center));
                return fx(() -> node.getScene().getRoot().isHover());
            });
        }
        click(center);
    }

    public static void drag(Point2D from, Point2D to) {
        move(from);
        send("mousedown", "1");
        for (int step = 1; step <= 4; step++) {
            move(from.interpolate(to, step / 4.0));
        }
        send("mouseup", "1");
    }

    /** A drag that starts in this process. */
    public static void dragAndDrop(Point2D from, Point2D to, Node target) {
        AtomicInteger overs = new AtomicInteger();
        EventHandler<DragEvent> count =
                over -> overs.addAndGet(to.distance(over.getScreenX(), over.getScreenY()) < 2 ? 1 : 0);
        onFx(() -> target.addEventFilter(DragEvent.DRAG_OVER, count));
        dragAndDrop(from, to, () -> overs.get() >= 3);
        onFx(() -> target.removeEventFilter(DragEvent.DRAG_OVER, count));
    }

    /**
     * The system grabs the keyboard during a drag, so the pointer is nudged until the target has seen it. A busy source
     * can miss the start, and the drag is then let go where it began, and made again.
     */
    public static void dragAndDrop(Point2D from, Point2D to, BooleanSupplier accepted) {
        Patience.repeating(
                "the target to see a drag",
                () -> {
                    run("mousemove", x(from), y(from));
                    if (HELD.contains(List.of("mouseup", "1"))) {
                        run("mouseup", "1");
                    }
                    run("mousedown", "1", "mousemove", x(from.add(12, 0)), y(from));
                },
                () -> {
                    if (accepted.getAsBoolean()) {
                        return true;
                    }
                    run("mousemove", x(to), y(to.add(0, 1)), "mousemove", x(to), y(to));
                    return false;
                });
        run("mouseup", "1");
    }

    public static Point2D center(Node node) {
        Fx.awaitLayout(node.getScene());
        Bounds bounds = fx(() -> node.localToScreen(node.getLayoutBounds()));
        return new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    public static void send(String... command) {
        onFx(() -> Window.getWindows().forEach(Desktop::watch));
        ARRIVED.drainPermits();
        run(command);
        run("key", "--delay", "0", "Pause");
        await(() -> {
            assertThat(ARRIVED.availablePermits()).as("events have arrived").isPositive();
            assertThat(isWaitingForClipboard()).as("a paste is under way").isFalse();
        });
    }

    /** GTK handles later events, and our own calls, while a paste waits for the clipboard's owner. */
    private static boolean isWaitingForClipboard() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith("SystemClipboard")));
    }

    /** {@code -Dmarkupfx.x=false} leaves the tests that Windows and macOS run. */
    static boolean hasX() {
        return (System.getProperty("os.name").equals("Linux") || ToolRelay.ADDRESS != null)
                && !"false".equals(System.getProperty("markupfx.x"));
    }

    public static void assumeX() {
        Assumptions.assumeTrue(hasX(), "real events need X");
    }

    /** Sends events without waiting for them. */
    public static void run(String... command) {
        assumeX();
        for (int i = 1; i < command.length; i++) {
            if (command[i - 1].matches("(key|mouse)down")) {
                HELD.add(List.of(command[i - 1].replace("down", "up"), command[i]));
            } else {
                HELD.remove(List.of(command[i - 1], command[i]));
            }
        }
        Tools.Result xdotool = Tools.run("xdotool", command);
        assertThat(xdotool.status()).as(xdotool.output()).isZero();
    }

    static void releaseAll() {
        List.copyOf(HELD).forEach(release -> run(release.toArray(String[]::new)));
    }

    public static String activeWindow() {
        assumeX();
        return Tools.run("xdotool", "getwindowfocus", "getwindowname").output().strip();
    }

    public static void awaitWindow(String title) {
        assumeX();
        Patience.until("the window " + title, () -> {
            if (ToolRelay.ADDRESS != null) {
                // Under Wine, no JavaFX dialog is given the keyboard.
                Tools.run("wmctrl", "-F", "-a", title);
            }
            return activeWindow().equals(title);
        });
    }

    /** Presses a key in a window, which must go away for it. */
    public static void answer(String title, String key) {
        awaitWindow(title);
        Patience.repeating(
                "an answer in " + title,
                () -> run("key", key),
                () -> !activeWindow().equals(title));
    }

    /** The ids of this process's windows, those that the system made for it included. */
    public static List<String> ownWindows() {
        return Tools.run("wmctrl", "-l", "-p")
                .output()
                .lines()
                .map(line -> line.split("\\s+"))
                .filter(fields -> fields.length > 2
                        && fields[2].equals("" + ProcessHandle.current().pid()))
                .map(fields -> fields[0])
                .toList();
    }

    private static String x(Point2D point) {
        return "" + Math.round(point.getX());
    }

    private static String y(Point2D point) {
        return "" + Math.round(point.getY());
    }
}
