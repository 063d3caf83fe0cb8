package org.markupfx.core.internal.markdown;

import java.util.List;
import org.markupfx.core.internal.model.Block;

/**
 * Text for the saved file, and the blocks that it stands for.
 *
 * @param chunkIndex the index of the original's chunk that it replaces, or {@link Diff#NONE}
 */
record Part(String text, List<Block> blocks, int chunkIndex) {}
