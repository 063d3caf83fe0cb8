package org.markupfx.core.internal.clipboard;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.mail.StyledHtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.text.TextWriter;

/** Writes a copy for other programs: with a mail's styles, and what office suites need beyond those. */
final class CopiedHtml extends StyledHtmlWriter {
    private static final Pattern VISIBLE = Pattern.compile("\\S");

    /** Whether the copy is words from within one paragraph, which should join the line that they are pasted in. */
    private final boolean isPhrase;

    private CopiedHtml(boolean isPhrase) {
        this.isPhrase = isPhrase;
    }

    /** {@code isPartial} if the selection starts or ends inside a block. */
    static String write(List<Block> blocks, boolean isPartial) {
        boolean isPhrase = isPartial
                && blocks.size() == 1
                && blocks.get(0) instanceof Block.Paragraph only
                && only.level() == 0
                && VISIBLE.matcher(TextWriter.write(List.of(withNoBreakSpaces(only))))
                        .find();
        return new CopiedHtml(isPhrase).writeAll(blocks);
    }

    @Override
    protected HtmlOutput paragraph(HtmlTag tag, Block.Paragraph paragraph) {
        return super.paragraph(
                isPhrase ? tag.renamed("span").with("style", KEEP_SPACES) : tag, withNoBreakSpaces(paragraph));
    }

    /** Spreadsheets and word processors take a table's lines from this attribute. */
    @Override
    protected HtmlTag tagOf(Block.Table table) {
        return super.tagOf(table).with("border", table.format().hasLinesAroundEveryCell() ? 1 : null);
    }

    /** LibreOffice ignores {@code white-space}, so the spaces that HTML would drop become no-break ones. */
    private static Block.Paragraph withNoBreakSpaces(Block.Paragraph paragraph) {
        List<Inline> content = new ArrayList<>();
        boolean afterSpace = true;
        for (Inline inline : paragraph.content()) {
            char[] text = inline.text().toCharArray();
            for (int i = 0; i < text.length; i++) {
                text[i] = afterSpace && text[i] == ' ' ? '\u00a0' : text[i];
                afterSpace = text[i] == ' ';
            }
            afterSpace = inline instanceof Inline.Break || (afterSpace && text.length > 0);
            content.add(withText(inline, new String(text)));
        }
        return paragraph.with(content);
    }

    private static Inline withText(Inline inline, String text) {
        if (inline instanceof Inline.ExtensionAtom atom) {
            return new Inline.ExtensionAtom(atom.tag(), text, atom.marks());
        } else if (inline instanceof Inline.Source) {
            return new Inline.Source(text, inline.marks());
        } else if (inline instanceof Inline.Formula) {
            return new Inline.Formula(text, inline.marks());
        }
        return inline instanceof Inline.Text ? new Inline.Text(text, inline.marks()) : inline;
    }
}
