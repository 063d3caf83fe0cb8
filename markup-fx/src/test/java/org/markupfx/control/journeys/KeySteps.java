package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import org.markupfx.control.support.Desktop;

/** Steps with the keyboard. */
final class KeySteps {
    private KeySteps() {}

    /** By xdotool's names, with spaces between them. */
    static Step keys(String names) {
        return Step.atCaret("press " + names, sitting -> Desktop.keys(names));
    }

    /** A line end is Enter, and a tab is Tab. */
    static Step type(String text) {
        return Step.atCaret("type \"" + text.replace("\n", "\\n").replace("\t", "\\t") + "\"", sitting -> {
            for (String part : text.split("(?<=\n)|(?=\n)")) {
                if (part.equals("\n")) {
                    Desktop.keys("Return");
                } else {
                    Desktop.type(part);
                }
            }
        });
    }

    /** It leaves the view where it is, as other editors do. */
    static Step selectAll() {
        return Step.anywhere("select all", sitting -> Desktop.keys("ctrl+a"));
    }

    static Step everyShortcut() {
        return Step.anywhere("try every shortcut", sitting -> {
            assertThat(sitting.page.view().scrolls()).as("the document scrolls").isTrue();
            Shortcuts.of(sitting.editor).forEach(shortcut -> ShortcutsCheck.compare(sitting, shortcut));
        });
    }

    /** Closes what a key has opened, and brings the focus back if the key has taken it elsewhere. */
    static void returnToText(Sitting sitting) {
        if (Popups.takeKeys()) {
            Desktop.keys("Escape");
            Popups.awaitClosed();
        }
        if (SearchSteps.isBarOpen(sitting)) {
            Desktop.keys("Escape");
        }
        onFx(() -> {
            sitting.editor.hideSource();
            sitting.editor.cancelSearch();
            sitting.editor.requestFocus();
        });
    }
}
