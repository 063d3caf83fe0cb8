package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.ListItem;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.text.TextLayout;

/** Edits the source of a list item by item. A new item gets the marker of its neighbour. */
record ListSourceEditor(MarkdownReader reader, MarkdownWriter writer, BlockMerger merger, int depth) {
    private static final Pattern MARKER = Pattern.compile("([ \t]*+)(\\d*+)(.)");
    private static final Pattern BOX = Pattern.compile("\\[[ xX]][ \t]++");

    /** What stands before an item's content. */
    private record Marker(String indent, String number, String sign, int column) {
        static Marker of(SourceChunk item) {
            Matcher marker = MARKER.matcher(item.text());
            if (!marker.lookingAt()) {
                throw new IllegalStateException("An item has no marker");
            }
            return new Marker(
                    marker.group(1), marker.group(2), marker.group(3), ((ListItem) item.node()).getContentIndent());
        }

        String text() {
            return indent + number + sign;
        }

        String margin() {
            return text() + " ".repeat(Math.max(1, column - text().length()));
        }

        int value() {
            return number.isEmpty() ? 1 : Integer.parseInt(number);
        }

        Marker numbered(int value) {
            if (number.isEmpty() || value == value()) {
                return this;
            }
            int grown = String.valueOf(value).length() - number.length();
            return new Marker(
                    indent, String.valueOf(value), sign, column > text().length() + 1 ? column : column + grown);
        }
    }

    Optional<String> edit(SourceChunk list, Block.ItemList old, Block.ItemList now) {
        List<SourceChunk> chunks =
                SourceChunk.of(SyntaxNodes.childrenOf(list.node()), list.text(), SyntaxNodes.firstLine(list.node()));
        if (chunks.size() != old.items().size()) {
            return Optional.empty();
        }
        List<Marker> markers = chunks.stream().map(Marker::of).toList();
        int[] origins = Diff.origins(
                old.items(), now.items(), item -> BlockSimilarity.of("", item.blocks()), BlockSimilarity::score);
        String usualGap = chunks.size() > 1 ? chunks.get(0).gap() : "\n";
        boolean tight = usualGap.equals("\n");
        int step = step(markers);
        StringBuilder out = new StringBuilder();
        Marker marker = markers.get(0);
        for (int i = 0; i < origins.length; i++) {
            int origin = origins[i];
            int number = step >= 0 || i == 0
                    ? now.start() + i * step
                    : origin < 0 ? marker.value() + 1 : markers.get(origin).value();
            marker = (origin < 0 ? marker : markers.get(origin)).numbered(number);
            out.append(i == 0 ? "" : origin > 0 ? chunks.get(origin - 1).gap() : usualGap);
            Block.Item item = now.items().get(i);
            Optional<String> edited = origin < 0
                    ? Optional.empty()
                    : editItem(chunks.get(origin), marker, old.items().get(origin), item, tight);
            out.append(edited.isPresent() ? edited.get() : writer.writeItem(item, marker.margin(), depth));
        }
        return Optional.of(out.toString());
    }

    /** 1 for numbers that count up, 0 for one number throughout, and -1 for any others, which are left alone. */
    private int step(List<Marker> markers) {
        int step = markers.size() > 1
                ? markers.get(1).value() - markers.get(0).value()
                : writer.conventions().isUsual(FileConventions.Choice.NUMBERS) ? 1 : 0;
        boolean isRegular = IntStream.range(0, markers.size())
                .allMatch(i -> markers.get(i).value() == markers.get(0).value() + i * step);
        return isRegular && (step == 0 || step == 1) ? step : -1;
    }

    private Optional<String> editItem(SourceChunk chunk, Marker marker, Block.Item old, Block.Item now, boolean tight) {
        Marker own = Marker.of(chunk);
        boolean isAsWide = own.margin().length() == marker.margin().length();
        if (old.equals(now) && isAsWide) {
            return Optional.of(marker.text() + chunk.text().substring(own.text().length()));
        }
        LinePrefixes prefixes = LinePrefixes.ofIndented(chunk.text(), own.text().length(), own.column, own.column);
        Matcher box = BOX.matcher(prefixes.stripped());
        String oldBox = old.checked() != null && box.lookingAt() ? box.group() : "";
        String newBox = Objects.equals(old.checked(), now.checked()) ? oldBox : TextLayout.checkBox(now);
        List<Block> alone = List.of(new Block.ItemList(!marker.number.isEmpty(), marker.value(), List.of(now)));
        return now.blocks().equals(List.of(Block.Paragraph.EMPTY))
                ? Optional.empty()
                : BlockSourceEditor.firstOf(
                        merger
                                .mergeInside(
                                        prefixes.stripped().substring(oldBox.length()), now.blocks(), depth + 1, tight)
                                .stream()
                                .flatMap(text -> prefixes.around(
                                                newBox + text,
                                                marker.margin(),
                                                " ".repeat(marker.margin().length()))
                                        .skip(isAsWide ? 0 : 1)),
                        text -> reader.readsAs(text, alone));
    }
}
