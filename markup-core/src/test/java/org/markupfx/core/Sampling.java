package org.markupfx.core;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Thins out seeds and long tables of cases when {@code markupfx.sample} is set, as the quick run of {@code bin/test} does.
 * The sample is always the same, so that a failure can be repeated.
 */
public final class Sampling {
    private static final boolean IS_ON = Boolean.getBoolean("markupfx.sample");
    /** Odd, because some tables alternate between two kinds of case. */
    private static final int ONE_IN = 5;

    private Sampling() {}

    /** How many of so many to use: a fifth, but at least two, as even and odd seeds often take different paths. */
    public static int count(int all) {
        return IS_ON ? Math.max(Math.min(all, 2), all / ONE_IN) : all;
    }

    /** Every fifth, from the first on. */
    public static <T> List<T> of(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(index -> !IS_ON || index % ONE_IN == 0)
                .mapToObj(all::get)
                .toList();
    }
}
