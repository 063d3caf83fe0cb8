package org.markupfx.control.journeys;

import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.MarkupAction;

/**
 * A shortcut does the same with the view at the top as with the view at the bottom, and one undo takes it back. Trying
 * all of them takes too long for every step, so each step tries the next one; {@link KeySteps#everyShortcut} tries all.
 *
 * <p>It puts back the document, the selection and the view. It does not keep the clipboard, or what could be redone.
 */
final class ShortcutsCheck implements Check {
    /** Their first press differs from later ones: the search bar keeps its query, and the history its selections. */
    private static final Set<MarkupAction> REMEMBERING = EnumSet.of(
            MarkupAction.FIND,
            MarkupAction.REPLACE,
            MarkupAction.FIND_NEXT,
            MarkupAction.FIND_PREVIOUS,
            MarkupAction.UNDO,
            MarkupAction.REDO);

    private static final String ON_CLIPBOARD = "pasted";

    private record Outcome(String html, String selection, String rest) {}

    private final List<Shortcuts.Shortcut> untried = new ArrayList<>();

    private boolean hasApplied;

    @Override
    public boolean hasApplied() {
        return hasApplied;
    }

    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) {
        // With the search bar open, Escape would close it along with whatever a shortcut has opened.
        if (!sitting.page.view().scrolls() || !sitting.page.hasFocus() || SearchSteps.isBarOpen(sitting)) {
            return;
        }
        // Any edit would put the format painter away before the next step has used it.
        if (fx(() -> sitting.editor.getSelectionState().isPaintingFormat())) {
            return;
        }
        if (untried.isEmpty()) {
            untried.addAll(Shortcuts.of(sitting.editor));
            Collections.shuffle(untried, new Random(sitting.name.hashCode()));
        }
        hasApplied = true;
        compare(sitting, untried.remove(0));
    }

    static void compare(Sitting sitting, Shortcuts.Shortcut shortcut) {
        Page page = sitting.page;
        Page.View view = page.view();
        page.tell("remember");
        if (REMEMBERING.contains(shortcut.action())) {
            press(sitting, shortcut, view.top());
        }
        Outcome atTop = press(sitting, shortcut, 0);
        Outcome atBottom = press(sitting, shortcut, view.documentHeight());
        String problem = shortcut.keys() + " does one thing with the view at the bottom, and another at the top";
        Documents.assertSame(problem, atBottom.html(), atTop.html());
        Documents.assertSame(problem, atBottom.selection() + atBottom.rest(), atTop.selection() + atTop.rest());
        page.tell("restore");
        page.tell("scrollTo", view.top());
        page.awaitLayout();
    }

    private static Outcome press(Sitting sitting, Shortcuts.Shortcut shortcut, double top) {
        Page page = sitting.page;
        page.tell("restore");
        page.tell("scrollTo", top);
        page.pause();
        ClipboardSteps.copy(Map.of(DataFormat.PLAIN_TEXT, ON_CLIPBOARD));
        page.awaitLayout();
        String html = sitting.html();
        String selection = sitting.selection();
        int links = sitting.heard.all("link").size();

        Desktop.keys(shortcut.keys());
        page.awaitLayout();
        Outcome outcome = new Outcome(
                sitting.html(),
                sitting.selection(),
                ", formats %s, focus in the text %s, popover %s, links opened %d, clipboard %s"
                        .formatted(
                                page.ask(String.class, "storedMarks"),
                                page.hasFocus(),
                                Popups.takeKeys(),
                                sitting.heard.all("link").size() - links,
                                fx(() -> Clipboard.getSystemClipboard().getString())));
        boolean edited = !outcome.html().equals(html);
        if (edited || (!outcome.selection().equals(selection) && shortcut.action() != MarkupAction.SELECT_ALL)) {
            CaretCheck.awaitInView(page, "After %s with the view at %.0f, the caret".formatted(shortcut.keys(), top));
        }

        KeySteps.returnToText(sitting);
        if (edited) {
            onFx(shortcut.action() == MarkupAction.UNDO ? sitting.editor::redo : sitting.editor::undo);
            Documents.assertSame(shortcut.keys() + " is not taken back in one step", sitting.html(), html);
        }
        return outcome;
    }
}
