package org.markupfx.core.internal.markdown;

import java.util.List;
import org.markupfx.core.internal.model.Block;

/**
 * Text for the saved file, and the blocks that it stands for.
 *
 * @param firstChunk the index of the first of the original's chunks that it replaces, or {@link Diff#NONE}
 * @param lastChunk that of the last, which is another only for {@link ListPieces}
 * @param continuesList whether it goes on with the list before it
 */
record Part(String text, List<Block> blocks, int firstChunk, int lastChunk, boolean continuesList) {
    Part(String text, List<Block> blocks, int chunk) {
        this(text, blocks, chunk, chunk, false);
    }

    Part continuingListAt(int chunk) {
        return new Part(text, blocks, chunk, lastChunk, true);
    }
}
