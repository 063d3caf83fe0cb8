package org.markupfx.viewer.internal.layout;

import java.util.function.BooleanSupplier;

/** Decides whether the end of a stream is kept in view through a change: a new piece, a picture that has come, or a new size. */
final class EndFollower {
    /** So near counts as at the end. */
    static final double AT_END = 4;

    private final OuterScrolling outer;
    private final BooleanSupplier isWanted;

    /** Whether the document has grown since it was set. One that was set whole is not followed. */
    private boolean isStream;

    private boolean isFollowing;
    private boolean wasEndSeen;
    private double lastSeenHeight;
    private double spaceBelow;

    EndFollower(OuterScrolling outer, BooleanSupplier isWanted) {
        this.outer = outer;
        this.isWanted = isWanted;
    }

    boolean isOn() {
        return isStream && isWanted.getAsBoolean();
    }

    /** Through the change that is being laid out. */
    boolean isFollowing() {
        return isFollowing;
    }

    /** How much is to stay in view below the end. A list that was at its own end stays there, with the later messages. */
    double spaceBelow() {
        return spaceBelow;
    }

    void documentChanged(boolean isAnother, boolean hasGrown) {
        isStream = !isAnother && (isStream || hasGrown);
        if (isAnother) {
            stop();
        }
    }

    /** {@code seen} and {@code height} are those of before the change. A new width has already moved what is around the viewer. */
    void beforeChange(Band seen, double height, boolean isResized) {
        if (isOn() && !isFollowing && (isResized ? wasEndSeen : showsEnd(seen, height))) {
            isFollowing = true;
            spaceBelow = !isResized && outer.isAtEnd() ? Math.max(0, seen.bottom() - height) : 0;
        }
    }

    /** Says whether all is as it should be, which it is not if the view has just become too short for the end. */
    boolean afterLayout(Band seen, double height) {
        boolean isEndSeen = showsEnd(seen, height);
        isFollowing = isOn() && wasEndSeen && !isEndSeen && seen.height() < lastSeenHeight - 1;
        spaceBelow = 0;
        wasEndSeen = isEndSeen;
        lastSeenHeight = seen.height();
        return !isFollowing;
    }

    private static boolean showsEnd(Band seen, double height) {
        return seen.top() <= height && height <= seen.bottom() + AT_END;
    }

    void stop() {
        isFollowing = false;
        wasEndSeen = false;
    }
}
