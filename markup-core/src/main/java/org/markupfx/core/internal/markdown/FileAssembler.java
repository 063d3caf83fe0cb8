package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;

/** Puts the saved file together from the original's unchanged chunks and the merged stretches. */
final class FileAssembler {
    private final OriginalFile file;
    private final Gaps gaps;

    /** The unchanged chunks that have been beside a stretch, by their index. */
    private final Map<Integer, Part> neighbours = new HashMap<>();

    /** The gap before each part in the last save, and the part before that gap. Checking one can mean parsing both parts. */
    private record Seam(Part before, String gap) {}

    private Map<Part, Seam> seams = new IdentityHashMap<>();

    FileAssembler(OriginalFile file, MarkdownReader reader) {
        this.file = file;
        gaps = new Gaps(reader, file.chunks, file.lineEnd);
    }

    String assemble(List<Diff.Gap> stretches, List<StretchMerger.Result> results) {
        Output output = new Output();
        int next = 0;
        for (int i = 0; i < stretches.size(); i++) {
            output.copy(next, stretches.get(i).oldFrom());
            results.get(i)
                    .parts()
                    .forEach(
                            part -> output.add(part, part.text(), 0, part.text().length(), part));
            next = stretches.get(i).oldTo();
        }
        output.copy(next, file.chunks.size());
        if (!output.hasBlocks) {
            return file.blockIds.length == 0 ? file.text : "";
        }
        StringBuilder out = output.out.append(file.end());
        results.forEach(result -> result.lostLinks().forEach((label, text) -> restoreLink(out, label, text)));
        return output.startsWithFrontMatter
                ? file.mark() + out
                : file.mark() + file.start() + (file.start().isEmpty() ? withoutFrontMatter(out.toString()) : out);
    }

    private void restoreLink(StringBuilder out, String label, String definition) {
        String name = Stream.of(label.strip().split("\\s+"))
                .map(Pattern::quote)
                .collect(joining("[\\s>]+", "\\[\\s*", "\\s*]"));
        int flags = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
        if (Pattern.compile(name, flags).matcher(out).find() && out.indexOf(definition) < 0) {
            out.append(file.lineEnd.repeat(file.end().isEmpty() ? 2 : 1))
                    .append(definition.replace("\n", file.lineEnd))
                    .append(file.lineEnd);
        }
    }

    /** A first rule and one far below it can look like the fences of front matter. */
    private static String withoutFrontMatter(String text) {
        if (!FencedBlockParser.startsWithFrontMatter(text)) {
            return text;
        }
        return text.startsWith("---") ? "___" + text.substring(3) : "\\" + text;
    }

    private final class Output {
        final StringBuilder out = new StringBuilder(file.text.length() + 1024);
        boolean hasBlocks;
        boolean startsWithFrontMatter;

        private final Map<Part, Seam> known = seams;
        private @Nullable Part previous;

        Output() {
            seams = new IdentityHashMap<>();
        }

        void copy(int from, int to) {
            if (from < to) {
                add(
                        neighbour(from),
                        file.text,
                        file.chunks.get(from).start(),
                        file.chunks.get(to - 1).end(),
                        neighbour(to - 1));
                hasBlocks |= file.chunks.subList(from, to).stream()
                        .anyMatch(chunk -> !chunk.blocks().isEmpty());
            }
        }

        private Part neighbour(int index) {
            return neighbours.computeIfAbsent(
                    index,
                    unused -> new Part(
                            file.textOf(index, index + 1),
                            file.chunks.get(index).blocks(),
                            index));
        }

        /** Adds a range of a text, which runs from one part to another. */
        void add(Part first, String text, int start, int end, Part last) {
            if (previous == null) {
                startsWithFrontMatter = first.blocks().stream().anyMatch(Block.FrontMatter.class::isInstance);
            } else {
                out.append(gapBetween(previous, first));
            }
            out.append(text.substring(start, end));
            hasBlocks |= !first.blocks().isEmpty();
            previous = last;
        }

        @SuppressWarnings("ReferenceEquality") // A part that has not been merged again is the same object.
        private String gapBetween(Part before, Part after) {
            Seam seam = known.get(after);
            if (seam == null || seam.before != before) {
                String wanted = gaps.original(before, after).orElse(file.lineEnd.repeat(2));
                seam = new Seam(before, gaps.checked(before, wanted, after));
            }
            seams.put(after, seam);
            return seam.gap;
        }
    }
}
