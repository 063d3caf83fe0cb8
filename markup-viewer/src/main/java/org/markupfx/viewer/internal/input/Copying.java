package org.markupfx.viewer.internal.input;

import java.util.List;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import org.markupfx.core.internal.clipboard.ClipboardHtml;
import org.markupfx.core.internal.clipboard.CopiedText;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.markdown.MarkdownSaver;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.viewer.internal.document.Excerpt;
import org.markupfx.viewer.internal.pictures.PictureSources;

/** Puts a part of the document on the clipboard, in the forms that the editor does. */
public final class Copying {
    private Copying() {}

    static void text(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Local pictures are embedded, so that other programs get them too. */
    public static void formatted(Excerpt excerpt, PictureSources pictures) {
        List<Block> blocks = Blocks.mapInlines(
                excerpt.blocks(),
                inline -> inline instanceof Inline.Image image
                        ? image.withSrc(pictures.forClipboard(image.src()))
                        : inline);
        ClipboardContent content = new ClipboardContent();
        content.putHtml(ClipboardHtml.writeForAll(blocks, excerpt.openStart(), excerpt.openEnd()));
        content.putString(CopiedText.write(blocks));
        Clipboard.getSystemClipboard().setContent(content);
    }

    public static void asMarkdown(Excerpt excerpt, FormatRules rules) {
        text(MarkdownSaver.save(HtmlWriter.write(excerpt.blocks()), "", rules).replaceFirst("\n\\z", ""));
    }
}
