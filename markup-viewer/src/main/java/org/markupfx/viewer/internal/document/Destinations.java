package org.markupfx.viewer.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.markupfx.core.internal.images.FileSources;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.text.TextWriter;

/** Finds the place in the document that a target leads to, by the rules of the engine's activation.ts. */
public final class Destinations {
    private Destinations() {}

    public static Optional<Integer> of(Target target, Branch root) {
        return switch (target.kind()) {
            case NOTE_REFERENCE -> first(root, Target.Kind.NOTE_LABEL, target.value());
            case NOTE_LABEL -> first(root, Target.Kind.NOTE_REFERENCE, target.value());
            case LINK -> target.value().startsWith("#") ? named(target.value().substring(1), root) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<Integer> first(Branch root, Target.Kind kind, String label) {
        return Target.allIn(root).stream()
                .filter(each -> each.kind() == kind && each.value().equalsIgnoreCase(label))
                .map(Target::position)
                .findFirst();
    }

    /** An anchor, a heading's id, or else the name that GitHub would give a heading. */
    public static Optional<Integer> named(String fragment, Branch root) {
        Map<String, Integer> ids = new HashMap<>();
        Map<String, Integer> slugs = new HashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Leaf leaf : root.leaves()) {
            if (leaf.block() instanceof Block.Paragraph heading && heading.level() > 0) {
                String slug = TextWriter.write(List.of(heading))
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("(?U)[^\\p{L}\\p{M}\\p{N}\\s_-]", "")
                        .replaceAll("(?U)\\s", "-");
                int earlier = uses.merge(slug, 1, Integer::sum) - 1;
                slugs.putIfAbsent(earlier == 0 ? slug : slug + "-" + earlier, leaf.start());
                Optional.ofNullable(heading.id()).ifPresent(id -> ids.putIfAbsent(id, leaf.start()));
            }
            leaf.forEachInline((inline, range) -> {
                if (inline instanceof Inline.Anchor anchor) {
                    ids.putIfAbsent(anchor.id(), leaf.start() + range.from());
                }
            });
        }
        return Stream.of(ids, slugs)
                .flatMap(places -> Stream.of(fragment, FileSources.decode(fragment))
                        .flatMap(name -> Stream.ofNullable(places.get(name))))
                .findFirst();
    }
}
