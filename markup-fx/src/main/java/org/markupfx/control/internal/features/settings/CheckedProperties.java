package org.markupfx.control.internal.features.settings;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;

/**
 * Number properties that never have a value which their check rejects with an {@link IllegalArgumentException}.
 *
 * <p>{@code set} throws that exception. A bad value from a binding has no caller to throw to, so the exception goes to the
 * thread's uncaught exception handler, as a listener's does. The property stays bound, and keeps its last good value.
 */
final class CheckedProperties {
    private CheckedProperties() {}

    static DoubleProperty ofDouble(Object bean, String name, double initial, DoubleConsumer check) {
        return new SimpleDoubleProperty(bean, name, initial) {
            private double lastGood = initial;

            @Override
            public double get() {
                return lastGood;
            }

            @Override
            public void set(double value) {
                check.accept(value);
                super.set(value);
            }

            @Override
            protected void invalidated() {
                double value = super.get();
                if (passes(() -> check.accept(value))) {
                    lastGood = value;
                }
            }
        };
    }

    static IntegerProperty ofInteger(Object bean, String name, int initial, IntConsumer check) {
        return new SimpleIntegerProperty(bean, name, initial) {
            private int lastGood = initial;

            @Override
            public int get() {
                return lastGood;
            }

            @Override
            public void set(int value) {
                check.accept(value);
                super.set(value);
            }

            @Override
            protected void invalidated() {
                int value = super.get();
                if (passes(() -> check.accept(value))) {
                    lastGood = value;
                }
            }
        };
    }

    private static boolean passes(Runnable check) {
        try {
            check.run();
            return true;
        } catch (IllegalArgumentException e) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            return false;
        }
    }
}
