package org.markupfx.control.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Tools;
import org.markupfx.core.Patience;

/** Another program with a throwaway home, in a window beside the editor's. */
class RealProgram implements AutoCloseable {
    private final Process process;
    private final String title;

    RealProgram(Path home, String title, List<String> command) throws IOException {
        this.title = title;
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output.txt").toFile());
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        "SAL_USE_VCLPLUGIN",
                        "gtk3",
                        "GTK_IM_MODULE",
                        "gtk-im-context-simple"));
        process = builder.start();
        try {
            Patience.until(title, () -> Tools.run("wmctrl", "-l").output().contains(title));
        } catch (AssertionError e) {
            close();
            throw e;
        }
        Tools.run("wmctrl", "-r", title, "-b", "remove,maximized_vert,maximized_horz");
        Tools.run("wmctrl", "-r", title, "-e", "0,930,0,460,850");
    }

    void press(String keys) {
        Patience.repeating(
                "the focus in " + title,
                () -> Tools.run("wmctrl", "-a", title),
                () -> Desktop.activeWindow().contains(title));
        Desktop.run(("key --delay 150 " + keys).split(" "));
    }

    /** In small steps and at a person's pace, as programs want that to start a drag and to accept one. */
    static void drag(Point2D from, Point2D to) {
        List<String> command = new ArrayList<>();
        for (double share : new double[] {0, 0.01, 0.02, 0.04, 0.08, 0.3, 0.6, 0.9, 0.98, 0.99, 1, 0.998, 1}) {
            Point2D at = from.interpolate(to, share);
            command.addAll(
                    List.of("mousemove", "" + Math.round(at.getX()), "" + Math.round(at.getY()), "sleep", "0.3"));
            command.addAll(share == 0 ? List.of("mousedown", "1", "sleep", "0.5") : List.of());
        }
        command.addAll(List.of("mouseup", "1"));
        Desktop.run(command.toArray(String[]::new));
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        Patience.until(
                title + " to close", () -> !Tools.run("wmctrl", "-l").output().contains(title));
    }
}
