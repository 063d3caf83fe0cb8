package org.markupfx.control.internal.chrome.actions.builtin;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.clipboard.Transfers;
import org.markupfx.control.internal.features.content.Selections;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkupAction;

/** What the built-in actions of one editor act on. {@code ownForms} opens an action's popover that no host can replace. */
public record ActionTargets(
        Commands commands,
        Transfers transfers,
        Selections selections,
        TextStyles textStyles,
        Consumer<MarkupDialog> dialogs,
        Consumer<MarkupAction> ownForms,
        Runnable focusToolbar,
        Runnable showReplace,
        Runnable toggleSource,
        Predicate<FindDirection> findAgain) {}
