package org.markupfx.control.internal.features.content;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.bridge.HtmlPiece;

/** Keeps the document's HTML in Java, so that the page is asked for it only after an edit. */
final class HtmlCache {
    private final Engine engine;
    private final EditorState state;

    /** The whole HTML as it was at {@link #wholeAtEdits}, or null when another document has been loaded since. */
    private @Nullable String whole = DocumentContent.EMPTY;

    private long wholeAtEdits;

    /** The HTML as it was loaded, or at the last snapshot; null while a document waits for the page. */
    private @Nullable PieceTable pieces;

    private long piecesAtEdits;

    HtmlCache(Engine engine, EditorState state) {
        this.engine = engine;
        this.state = state;
    }

    String get() {
        refresh();
        // An empty answer could be saved over the user's file.
        if (whole == null) {
            throw new IllegalStateException("The editor's page could not give the document");
        }
        return whole;
    }

    void refresh() {
        if (whole == null || wholeAtEdits != state.edits()) {
            long edits = state.edits();
            whole = engine.now().getHtml();
            wholeAtEdits = edits;
        }
    }

    /** The HTML as it is now, to be put together later on any thread. Only the blocks that have changed are fetched. */
    Supplier<String> snapshot() {
        if (pieces != null && engine.isConnected() && piecesAtEdits != state.edits()) {
            long edits = state.edits();
            List<HtmlPiece> changes = engine.now().htmlPieces(pieces.length());
            pieces = changes == null ? null : pieces.edited(changes);
            piecesAtEdits = edits;
        }
        return (pieces == null ? PieceTable.of(get()) : pieces)::toString;
    }

    /** For a document that was set before the page is ready: this is the answer until then. */
    void setPending(String html) {
        whole = html;
        wholeAtEdits = state.edits();
        pieces = null;
    }

    /** For a document that the page is about to load. */
    void setLoaded(String html) {
        whole = null;
        pieces = PieceTable.of(html);
        piecesAtEdits = -1;
    }
}
