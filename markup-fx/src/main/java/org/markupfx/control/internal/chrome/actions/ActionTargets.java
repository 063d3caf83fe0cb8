package org.markupfx.control.internal.chrome.actions;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.clipboard.Transfers;
import org.markupfx.control.internal.features.content.Selections;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.core.FindDirection;

/** What the built-in actions act on. */
public record ActionTargets(
        Commands commands,
        Transfers transfers,
        Selections selections,
        TextStyles textStyles,
        Consumer<MarkupDialog> dialogs,
        ActionViews actionViews,
        Predicate<FindDirection> findAgain) {}
