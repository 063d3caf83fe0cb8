package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the plainest way to write a paragraph that reads back. Markdown's rules depend on too much context to predict, so it
 * tries. It makes all of the paragraph more explicit until that works, and then takes back each escape or tag that is not needed.
 *
 * <pre>{@code
 * plain       As [@kim] says, use <b> here.       is read as HTML
 * escaped     As \[@kim\] says, use \<b> here.    reads back
 * result      As [@kim] says, use \<b> here.
 * }</pre>
 */
final class PlainestForm {
    /** So many characters are parsed to take escapes back, which bounds the time for a long paragraph that is full of them. */
    private static final int BUDGET = 200_000;

    private static final int LEAST_TRIALS = 30;

    /** A span, or units that are escaped together. */
    private record Choice(Supplier<Explicitness> get, Consumer<Explicitness> set) {}

    private final InlineWriter writer;
    private final Predicate<String> readsBack;
    private final Map<String, Boolean> tried = new HashMap<>();
    private int trials;

    private PlainestForm(InlineWriter writer, Predicate<String> readsBack) {
        this.writer = writer;
        this.readsBack = readsBack;
    }

    /** Empty if no form reads back. */
    static Optional<String> find(InlineWriter writer, Predicate<String> readsBack) {
        PlainestForm search = new PlainestForm(writer, readsBack);
        for (Explicitness level : Explicitness.values()) {
            for (boolean escapesLiterals : new boolean[] {false, true}) {
                setAll(writer, level, escapesLiterals);
                if (search.works()) {
                    search.simplify(level);
                    return Optional.of(writer.write());
                }
            }
        }
        return Optional.empty();
    }

    /** The whole paragraph at each level in which its text cannot be taken for markup. */
    static Stream<String> escapedForms(InlineWriter writer) {
        return Stream.of(Explicitness.values())
                .skip(1)
                .flatMap(level -> Stream.of(false, true).map(escapesLiterals -> {
                    setAll(writer, level, escapesLiterals);
                    return writer.write();
                }));
    }

    private static void setAll(InlineWriter writer, Explicitness level, boolean escapesLiterals) {
        writer.spans().forEach(span -> span.level = level);
        Arrays.fill(writer.levels, level);
        if (level != Explicitness.PLAIN && !escapesLiterals) {
            Escapes escapes = writer.unitWriter.escapes();
            escapes.literal.stream().filter(escapes.escapable::get).forEach(i -> writer.levels[i] = Explicitness.PLAIN);
        }
    }

    private boolean works() {
        return tried.computeIfAbsent(writer.write(), readsBack::test);
    }

    /** Spans go first, as an escape is better than a tag; and of each kind, what the original had. */
    private void simplify(Explicitness reached) {
        if (reached == Explicitness.PLAIN) {
            return;
        }
        trials = Math.max(LEAST_TRIALS, BUDGET / (1 + writer.units.size()));
        List<Choice> spans = writer.spans().stream()
                .sorted(Comparator.comparing(span -> span.source == null))
                .map(span -> new Choice(() -> span.level, level -> span.level = level))
                .toList();
        for (List<Choice> choices : List.of(spans, unitChoices())) {
            for (Explicitness level : Explicitness.values()) {
                lower(
                        choices.stream()
                                .filter(each -> !level.isAtLeast(each.get.get()))
                                .toList(),
                        level);
            }
        }
    }

    private List<Choice> unitChoices() {
        int[] groups = writer.unitWriter.escapes().groups();
        Map<Integer, List<Integer>> old = new LinkedHashMap<>();
        Map<Integer, List<Integer>> added = new LinkedHashMap<>();
        for (int i = 0; i < groups.length; i++) {
            if (formOf(i, writer.levels[i]).equals(formOf(i, Explicitness.PLAIN))) {
                writer.levels[i] = Explicitness.PLAIN;
            } else {
                (writer.units.get(i).origin() == null ? added : old)
                        .computeIfAbsent(groups[i], unused -> new ArrayList<>())
                        .add(i);
            }
        }
        return Stream.concat(old.values().stream(), added.values().stream())
                .map(group -> new Choice(
                        () -> writer.levels[group.get(0)], level -> group.forEach(i -> writer.levels[i] = level)))
                .toList();
    }

    private String formOf(int index, Explicitness level) {
        return writer.unitWriter.hiddenBefore(index, level) + writer.unitWriter.write(index, level);
    }

    /** Lowers all of them if that reads back, and otherwise tries each half. */
    private void lower(List<Choice> choices, Explicitness level) {
        if (choices.isEmpty() || trials-- <= 0) {
            return;
        }
        List<Explicitness> before = choices.stream().map(each -> each.get.get()).toList();
        choices.forEach(each -> each.set.accept(level));
        if (works()) {
            return;
        }
        for (int i = 0; i < choices.size(); i++) {
            choices.get(i).set.accept(before.get(i));
        }
        if (choices.size() > 1) {
            lower(choices.subList(0, choices.size() / 2), level);
            lower(choices.subList(choices.size() / 2, choices.size()), level);
        }
    }
}
