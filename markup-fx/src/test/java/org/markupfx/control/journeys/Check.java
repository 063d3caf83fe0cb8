package org.markupfx.control.journeys;

import java.util.List;

/** Something that a person would notice. One instance serves a whole sitting. */
interface Check extends AutoCloseable {
    /** {@code caretWasUsed} says that the step has edited at the caret, or moved it. */
    void verify(Sitting sitting, boolean caretWasUsed) throws Exception;

    /** False for a check that has so far had nothing to look at, and so could not have failed. */
    default boolean hasApplied() {
        return true;
    }

    @Override
    default void close() {}

    /**
     * The order matters. Scrolling can fetch a missing picture and a key can revive the wheel, so the checks that only
     * look come first, then the wheel, and the shortcuts last. What those two set off is then looked at too.
     */
    static List<Check> all() {
        return List.of(
                new CaretCheck(),
                new PicturesCheck(),
                new ContrastCheck(),
                new WheelCheck(),
                new SavedCheck(),
                new ShortcutsCheck(),
                new MemoryCheck(),
                new ErrorsCheck());
    }
}
