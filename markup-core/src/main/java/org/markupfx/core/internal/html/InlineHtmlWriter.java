package org.markupfx.core.internal.html;

import java.util.List;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;

/** Writes the content of paragraphs as HTML. Each writer of HTML extends it, and adds the blocks. */
public abstract class InlineHtmlWriter implements Inline.Visitor<HtmlOutput> {
    protected final HtmlOutput out;

    protected InlineHtmlWriter(HtmlOutput out) {
        this.out = out;
    }

    protected final HtmlOutput writeContent(Block.Paragraph paragraph) {
        return out.wrapped(paragraph.content(), this::tagsAround, inline -> inline.accept(this));
    }

    /** An empty line, or one after a last break, has no height unless a break follows it. */
    protected static boolean needsLastBreak(Block.Paragraph paragraph) {
        List<Inline> content = paragraph.content();
        Inline last = content.isEmpty() ? null : content.get(content.size() - 1);
        return last == null || last instanceof Inline.Break || last instanceof Inline.Anchor;
    }

    protected List<HtmlTag> tagsAround(Inline inline) {
        return InlineTags.around(inline);
    }

    @Override
    public HtmlOutput visit(Inline.Text text) {
        return out.text(text.text());
    }

    @Override
    public HtmlOutput visit(Inline.Break lineBreak) {
        return out.open(lineBreak.isSoft() ? InlineTags.SOFT_BREAK : InlineTags.BREAK);
    }

    @Override
    public HtmlOutput visit(Inline.Image image) {
        return out.open(InlineTags.of(image));
    }

    @Override
    public HtmlOutput visit(Inline.Embed embed) {
        return out.element(InlineTags.of(embed), "");
    }

    @Override
    public HtmlOutput visit(Inline.Anchor anchor) {
        return out.element(InlineTags.of(anchor), "");
    }

    @Override
    public HtmlOutput visit(Inline.Source source) {
        return out.element(InlineTags.SOURCE, source.text());
    }

    @Override
    public HtmlOutput visit(Inline.Formula formula) {
        return out.element(InlineTags.FORMULA, formula.text());
    }

    @Override
    public HtmlOutput visit(Inline.FootnoteReference reference) {
        return out.element(InlineTags.of(reference), reference.text());
    }

    @Override
    public HtmlOutput visit(Inline.ExtensionAtom atom) {
        return out.element(InlineTags.of(atom), atom.text());
    }
}
