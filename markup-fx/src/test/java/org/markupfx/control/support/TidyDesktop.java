package org.markupfx.control.support;

import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import javafx.stage.Window;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.markupfx.core.Patience;
import org.opentest4j.TestAbortedException;

/** Saves a screenshot of a test that fails, and then takes away all that could make the next one fail too. */
public final class TidyDesktop implements AfterTestExecutionCallback, AfterEachCallback {
    private boolean handled;

    /** Before the test's own {@code AfterEach} methods, which close what there is to see and need the JavaFX thread. */
    @Override
    public void afterTestExecution(ExtensionContext test) throws Exception {
        handled = hasFailed(test);
        if (handled) {
            tidyAfter(test);
        }
    }

    @Override
    public void afterEach(ExtensionContext test) throws Exception {
        if (hasFailed(test) && !handled) {
            tidyAfter(test);
        }
        handled = false;
        Desktop.releaseAll();
    }

    private static void tidyAfter(ExtensionContext test) throws Exception {
        Screenshot.save(nameOf(test));
        Desktop.releaseAll();
        if (Desktop.hasX()) {
            Patience.until("the system's dialogs to close", TidyDesktop::closeDialogs);
        }
        onFx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    }

    private static boolean hasFailed(ExtensionContext test) {
        return test.getExecutionException()
                .filter(thrown -> !(thrown instanceof TestAbortedException))
                .isPresent();
    }

    private static String nameOf(ExtensionContext test) {
        return test.getRequiredTestClass().getSimpleName() + "."
                + test.getRequiredTestMethod().getName()
                + test.getUniqueId().replaceFirst(".*#(\\d+)]$|.*", ".$1").replaceFirst("\\.$", "");
    }

    /** They grab the input and can hold up the JavaFX thread, and JavaFX does not list them. Says whether none was left. */
    private static boolean closeDialogs() {
        List<String> dialogs = Desktop.ownWindows().stream()
                .filter(id -> Tools.run("xprop", "-id", id, "_NET_WM_WINDOW_TYPE")
                        .output()
                        .contains("DIALOG"))
                .toList();
        dialogs.forEach(id -> Tools.run("wmctrl", "-i", "-c", id));
        return dialogs.isEmpty();
    }
}
