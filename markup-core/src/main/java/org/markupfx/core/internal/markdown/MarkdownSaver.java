package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/**
 * Saves a document over the Markdown that it came from, so that only what was edited changes. Start reading here.
 *
 * <p>The blocks are compared with the original's, and each edited stretch is merged alone. Every step reads its result back, and
 * compares the blocks. If they differ, it tries a more explicit form, and at last writes the block anew. So a fault in merging
 * can change a file's formatting, but does not lose its text.
 *
 * <p>A saver remembers the stretches of its last save, and merges only those whose blocks are other objects now. The result does
 * not depend on what it has saved before. It is not thread-safe.
 */
public final class MarkdownSaver {
    /**
     * @param isTidy whether to write what a person would have typed, and not the exact document
     * @param addsHeaderRows whether, to that end, the first row of a table without a header becomes one
     */
    public record Options(FormatRules rules, boolean isTidy, boolean addsHeaderRows) {}

    private final Options options;
    private final OriginalFile file;
    private final EditedBlocks edited;

    private Set<String> footnotes;
    private StretchMerger merger;
    private FileAssembler assembler;
    private Map<StretchMerger.Job, StretchMerger.Result> results = Map.of();

    /** The original is empty for a document that has none. */
    public MarkdownSaver(String original, Options options) {
        this.options = options;
        file = new OriginalFile(original, options.rules);
        edited = new EditedBlocks(file);
        useFootnotes(file.footnotes);
    }

    /** Takes any HTML. */
    public static String save(String html, String original, FormatRules rules) {
        return new MarkdownSaver(original, new Options(rules, rules.markdownMode(), true))
                .save(HtmlCleaner.forLoading().withFormat(rules).read(html).blocks());
    }

    /** Which footnotes there are decides how any text is read, so nothing that was merged with others is of use. */
    private void useFootnotes(Set<String> labels) {
        footnotes = labels;
        MarkdownReader reader =
                new MarkdownReader(options.rules, file.definitions.withFootnotes(labels), options.isTidy);
        merger = new StretchMerger(file, reader, options.addsHeaderRows);
        assembler = new FileAssembler(file, reader);
        results = Map.of();
    }

    /** What the original reads as. */
    public List<Block> originalBlocks() {
        return file.blocks;
    }

    public String save(List<Block> blocks) {
        List<EditedBlocks.Entry> entries = edited.update(blocks);
        int[] ids = edited.ids();
        if (Arrays.equals(ids, file.blockIds) || (file.blockIds.length == 0 && Blocks.isEmpty(blocks))) {
            return file.text;
        }
        if (Blocks.isEmpty(blocks)) {
            return "";
        }
        Set<String> labels = edited.footnotes();
        if (!labels.equals(footnotes)) {
            useFootnotes(labels);
        }
        int[] origins = Diff.origins(file.blockIds, ids);
        List<Diff.Gap> stretches = Stretches.find(file, entries, origins, staleChunks(origins));
        return assembler.assemble(stretches, merge(stretches, entries));
    }

    /** The chunks that are merged though their blocks are unchanged: their text may mean something else now, or they are items beside an edit. */
    private BitSet staleChunks(int[] origins) {
        BitSet stale = file.chunksAffectedBy(footnotes);
        if (!file.chunks.isEmpty()) {
            boolean hasFrontMatter = file.chunks.get(0).blocks().stream().anyMatch(Block.FrontMatter.class::isInstance);
            if (hasFrontMatter && origins[0] != 0) {
                stale.set(0);
            }
            if (file.endsOpen && origins[origins.length - 1] != file.blockIds.length - 1) {
                stale.set(file.chunks.size() - 1);
            }
        }
        for (Diff.Gap gap : Diff.gaps(origins, file.blockIds.length)) {
            for (int block : new int[] {gap.oldFrom() - 1, gap.oldTo()}) {
                if (block >= 0 && block < file.blockIds.length && file.isPiece(file.blockChunks[block])) {
                    stale.set(file.blockChunks[block]);
                }
            }
        }
        return stale;
    }

    private List<StretchMerger.Result> merge(List<Diff.Gap> stretches, List<EditedBlocks.Entry> entries) {
        BitSet changed = new BitSet();
        stretches.forEach(stretch -> changed.set(stretch.oldFrom(), stretch.oldTo()));
        int changedCount = changed.cardinality();
        Map<StretchMerger.Job, StretchMerger.Result> known = results;
        results = new HashMap<>();
        List<StretchMerger.Result> merged = new ArrayList<>();
        for (Diff.Gap stretch : stretches) {
            List<EditedBlocks.Entry> own = List.copyOf(entries.subList(stretch.from(), stretch.to()));
            boolean isAlone = changedCount == stretch.oldTo() - stretch.oldFrom();
            StretchMerger.Job job = new StretchMerger.Job(
                    stretch.oldFrom(),
                    stretch.oldTo(),
                    own,
                    isAlone ? List.of() : donorsOf(own, stretch, changed),
                    stretch.from() == 0,
                    stretch.to() == entries.size() && stretch.oldTo() == file.chunks.size());
            merged.add(results.computeIfAbsent(
                    job, unused -> Objects.requireNonNullElseGet(known.get(job), () -> merger.merge(job))));
        }
        return merged;
    }

    private static List<Integer> donorsOf(List<EditedBlocks.Entry> blocks, Diff.Gap stretch, BitSet changed) {
        Set<Integer> donors = new TreeSet<>();
        for (EditedBlocks.Entry entry : blocks) {
            for (int chunk : entry.sources().chunks()) {
                if (changed.get(chunk) && (chunk < stretch.oldFrom() || chunk >= stretch.oldTo())) {
                    donors.add(chunk);
                }
            }
        }
        return List.copyOf(donors);
    }
}
