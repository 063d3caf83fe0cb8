package org.markupfx.control.internal.chrome.actions.builtin;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.markupfx.core.MarkupAction;

/** The definitions of all built-in actions, gathered from the files of their topics. */
public final class BuiltInActions {
    private static final List<ActionDefinition> ALL = Stream.of(
                    EditActions.ALL,
                    ClipboardActions.ALL,
                    SearchActions.ALL,
                    InsertActions.ALL,
                    BlockActions.ALL,
                    ListActions.ALL,
                    AlignmentActions.ALL,
                    FormatActions.ALL,
                    TextStyleActions.ALL,
                    TableActions.ALL,
                    ResizeActions.ALL,
                    MarkdownActions.ALL,
                    LayoutActions.ALL)
            .flatMap(List::stream)
            .toList();

    private static final Map<MarkupAction, ActionDefinition> BY_ID =
            ALL.stream().collect(Collectors.toUnmodifiableMap(ActionDefinition::id, definition -> definition));

    private BuiltInActions() {}

    /** If the keys of two actions match the same key press, the one that comes first here is run. */
    public static List<ActionDefinition> all() {
        return ALL;
    }

    public static ActionDefinition of(MarkupAction id) {
        return requireNonNull(BY_ID.get(id), () -> id + " has no definition");
    }

    public static List<MarkupAction> in(ActionGroup group) {
        return ALL.stream()
                .filter(definition -> definition.isIn(group))
                .map(ActionDefinition::id)
                .toList();
    }
}
