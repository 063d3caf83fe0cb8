package org.markupfx.control.support;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.testfx.util.WaitForAsyncUtils;

/** Waits for what another process or thread brings about. */
public final class Patience {
    static final int SECONDS = Integer.getInteger("markupfx.patience", 60);

    private static final int REPEAT_SECONDS = 6;

    private Patience() {}

    public static void until(String what, Callable<Boolean> condition) {
        if (!within(SECONDS, condition)) {
            throw new AssertionError("Waited in vain for " + what);
        }
    }

    /** For what may have been missed, such as a key that comes as a window gets the focus. */
    public static void repeating(String what, Runnable attempt, Callable<Boolean> condition) {
        until(what, () -> {
            attempt.run();
            return within(REPEAT_SECONDS, condition);
        });
    }

    static boolean within(int seconds, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(seconds, TimeUnit.SECONDS, condition);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }
}
