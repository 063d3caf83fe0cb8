package org.markupfx.control.journeys;

/**
 * One thing that a person does, after which every check runs. A step leaves no menu or popover open.
 *
 * @param showsCaret whether the caret must be in view afterwards, if the step has edited or moved it
 */
record Step(String name, boolean showsCaret, Action action) {
    interface Action {
        void run(Sitting sitting) throws Exception;
    }

    /** A step that edits at the caret, or moves it. */
    static Step atCaret(String name, Action action) {
        return new Step(name, true, action);
    }

    /** A step after which the caret may be anywhere, such as scrolling or ticking a box. */
    static Step anywhere(String name, Action action) {
        return new Step(name, false, action);
    }

    /** Both as one step, for when the second needs what the first leaves: the clipboard, an open list, or redo. */
    Step then(Step next) {
        return new Step(name + ", then " + next.name, next.showsCaret, sitting -> {
            action.run(sitting);
            next.action.run(sitting);
        });
    }
}
