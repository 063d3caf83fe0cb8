package org.markupfx.control.internal.chrome.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.content.LayoutChange;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.core.ListType;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.model.LayoutProperty;

/** The usual line spacings, and the styles of a list's numbers. */
final class LayoutChoices {
    /** An empty value is the default, and an empty label is that word. */
    record Choice(String value, String label) {}

    private static final List<Choice> SPACINGS = Stream.of("", "1", "1.15", "1.5", "2")
            .map(value -> new Choice(value, value))
            .toList();
    private static final List<Choice> NUMBERS = List.of(
            new Choice("", "1, 2, 3"),
            new Choice("lower-alpha", "a, b, c"),
            new Choice("upper-alpha", "A, B, C"),
            new Choice("lower-roman", "i, ii, iii"),
            new Choice("upper-roman", "I, II, III"));

    private LayoutChoices() {}

    /** An action for each choice of {@code whole}, which is the action for line spacing or for a list's style. */
    static List<Action> of(MarkupAction which, Action whole, Labels labels, EditorState state, Commands commands) {
        boolean isSpacing = which == MarkupAction.LINE_SPACING;
        Consumer<String> apply = isSpacing
                ? value -> new LayoutChange(null)
                        .set(LayoutChange.Target.PARAGRAPH, LayoutProperty.LINE_HEIGHT, value)
                        .apply(commands)
                : commands::setListStyle;
        return (isSpacing ? SPACINGS : NUMBERS)
                .stream()
                        .map(choice -> new Action(
                                whole.name() + "-choice",
                                choice.label.isEmpty() ? labels.get("font.default") : choice.label,
                                null,
                                List.of(),
                                whole.enabled(),
                                () -> choice.value.equals(
                                        isSpacing
                                                ? state.selection()
                                                        .getLineSpacing()
                                                        .orElse("")
                                                : styleOfNumbers(state.selection())),
                                () -> apply.accept(choice.value)))
                        .toList();
    }

    private static String styleOfNumbers(SelectionState state) {
        return state.getListType().equals(Optional.of(ListType.NUMBER))
                ? state.getListStyle().filter(style -> !style.equals("decimal")).orElse("")
                : "none";
    }
}
