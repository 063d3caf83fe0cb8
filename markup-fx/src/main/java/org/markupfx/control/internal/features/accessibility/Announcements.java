package org.markupfx.control.internal.features.accessibility;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.core.internal.bridge.Reading.Surrounding;
import org.markupfx.core.internal.text.ListNumbers;

/** Puts into words what the caret has entered: "Table, 3 rows × 2 columns, Row 1, column 1". */
final class Announcements {
    private final Supplier<Labels> labels;
    private List<Surrounding> current = List.of();

    Announcements(Supplier<Labels> labels) {
        this.labels = labels;
    }

    /** Empty if nothing is new. An edit can move what the caret is in, so positions then do not count. */
    String moveTo(List<Surrounding> now, boolean isEdited) {
        List<Surrounding> before = current;
        current = now;
        // A reader is told of the end of what it cannot hear the end of.
        Stream<String> left = before.stream()
                .filter(old -> old.kind().equals("table") || old.kind().endsWith("-list"))
                .map(old -> old.kind().replaceFirst(".*-", ""))
                .distinct()
                .filter(kind -> now.stream().noneMatch(each -> each.kind().endsWith(kind)))
                .map(kind -> labels.get().get("reader.left-" + kind));
        List<Surrounding> lists = lists(now);
        // Out of a sublist, the outer list and its item are told again.
        List<Surrounding> returnedTo =
                !lists.isEmpty() && lists.size() < lists(before).size()
                        ? now.subList(now.indexOf(lists.get(lists.size() - 1)), now.size())
                        : List.of();
        Stream<String> entered = now.stream()
                .filter(each ->
                        returnedTo.contains(each) || before.stream().noneMatch(old -> isSame(old, each, isEdited)))
                .map(this::describe);
        return Stream.concat(left, entered).collect(joining(", "));
    }

    /** All that the caret is in. */
    String surroundings() {
        return current.stream().map(this::describe).collect(joining(", "));
    }

    private static List<Surrounding> lists(List<Surrounding> all) {
        return all.stream().filter(each -> each.kind().endsWith("-list")).toList();
    }

    private static boolean isSame(Surrounding one, Surrounding other, boolean isEdited) {
        // A list that grows as the writer types is still the same list.
        boolean mayGrow = one.kind().endsWith("-list") && one.pos() == other.pos();
        return one.kind().equals(other.kind())
                && (mayGrow || (one.values().equals(other.values()) && (isEdited || one.pos() == other.pos())));
    }

    private String describe(Surrounding surrounding) {
        Labels texts = labels.get();
        List<String> values = surrounding.values();
        return switch (surrounding.kind()) {
            case "heading" -> texts.get("action.heading-" + values.get(0));
            case "quote", "details" -> texts.get("action." + surrounding.kind());
            case "footnote" -> texts.get("action.footnote") + " " + values.get(0);
            case "alert" -> texts.find("action.alert-" + values.get(0)).orElse(values.get(0));
            case "code" -> texts.get("action.code-block");
            case "locked" -> texts.get("region.locked");
            case "item" -> ListNumbers.write(Integer.parseInt(values.get(0)), values.get(1)) + ".";
            case "bullet-list", "number-list" ->
                texts.get("action." + surrounding.kind()) + ", " + texts.format("reader.items", numbers(values));
            case "table" -> texts.get("menu.table") + ", " + texts.format("table.size", numbers(values));
            case "cell" ->
                (values.get(2).isBlank() ? "" : values.get(2) + ", ")
                        + texts.format("reader.cell", numbers(values.subList(0, 2)));
            case "link", "picture", "field", "button", "box" ->
                (texts.get("reader." + surrounding.kind()) + " " + values.get(0)).strip();
            default -> texts.get("reader." + surrounding.kind());
        };
    }

    private static Object[] numbers(List<String> values) {
        return values.stream().map(Integer::valueOf).toArray();
    }
}
