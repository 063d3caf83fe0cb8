package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.html.SavedMarkup;
import org.markupfx.core.internal.mail.MailHtml;
import org.markupfx.core.internal.mail.MailImages;
import org.markupfx.core.internal.mail.MailText;
import org.markupfx.core.internal.mail.StyledFragment;
import org.markupfx.core.internal.markdown.MarkdownReader;
import org.markupfx.core.internal.markdown.MarkdownSaver;

/**
 * What documents may hold beyond the default, and conversions that keep it. Immutable and thread-safe.
 *
 * <pre>{@code
 * DocumentFormat format = DocumentFormat.builder().extensions(field).textStylesAllowed(true).build();
 * String safe = format.clean(untrustedHtml);
 * }</pre>
 *
 * <p>The conversions throw {@link IllegalArgumentException} for a document that breaks a size limit.
 */
public final class DocumentFormat {
    /** With nothing that a host can switch on, as {@link Markdown} and {@link PlainText} convert. */
    public static final DocumentFormat DEFAULT = builder().build();

    private final FormatRules rules;

    private DocumentFormat(FormatRules rules) {
        this.rules = rules;
    }

    /** A builder that starts from {@link #DEFAULT}. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this format. */
    public Builder toBuilder() {
        return builder()
                .extensions(rules.extensions().toArray(Extension[]::new))
                .textStylesAllowed(rules.textStylesAllowed())
                .layoutAllowed(rules.layoutAllowed())
                .embedsAllowed(rules.embedsAllowed())
                .regionsAllowed(rules.regionsAllowed())
                .formulasAllowed(rules.formulasAllowed())
                .markdownMode(rules.markdownMode())
                .linkSchemes(rules.linkSchemes());
    }

    FormatRules rules() {
        return rules;
    }

    /** The host's own elements. */
    public List<Extension> getExtensions() {
        return rules.extensions();
    }

    /** Whether colours, fonts and sizes are kept. */
    public boolean isTextStylesAllowed() {
        return rules.textStylesAllowed();
    }

    /** Whether layout is kept; see {@link Builder#layoutAllowed}. */
    public boolean isLayoutAllowed() {
        return rules.layoutAllowed();
    }

    /** Whether video, audio and frames are kept. */
    public boolean isEmbedsAllowed() {
        return rules.embedsAllowed();
    }

    /** Whether regions are kept. */
    public boolean isRegionsAllowed() {
        return rules.regionsAllowed();
    }

    /** Whether {@code $x$} in Markdown is read as a formula. Otherwise it is text, and stays as it was typed. */
    public boolean isFormulasAllowed() {
        return rules.formulasAllowed();
    }

    /** Whether Markdown is written as a person would type it, and other dialects are read; see {@link Builder#markdownMode}. */
    public boolean isMarkdownMode() {
        return rules.markdownMode();
    }

    /** The schemes that links may have. */
    public Set<String> getLinkSchemes() {
        return rules.linkSchemes();
    }

    private CleanDocument read(String html) {
        return HtmlCleaner.forLoading().withFormat(rules).read(requireNonNull(html, "html"));
    }

    /** Gives any HTML as an editor with this format would save it, which is safe to put in a web page, but for what an extension is {@linkplain Extension.Builder#saveAs saved as}. */
    public String clean(String html) {
        return SavedMarkup.of(read(html).html(), rules);
    }

    /** Like {@link Markdown#toHtml}. */
    public String fromMarkdown(String markdown) {
        return SavedMarkup.of(MarkdownReader.toCleanHtml(requireNonNull(markdown, "markdown"), rules), rules);
    }

    /** Like {@link Markdown#fromHtml(String)}. What this format adds is embedded as HTML. */
    public String toMarkdown(String html) {
        return toMarkdown(html, "");
    }

    /** Like {@link Markdown#fromHtml(String, String)}. */
    public String toMarkdown(String html, String original) {
        return MarkdownSaver.save(requireNonNull(html, "html"), requireNonNull(original, "original"), rules);
    }

    /** Like {@link PlainText#fromHtml}. */
    public String toText(String html) {
        return read(html).text();
    }

    /** Gives a fragment that has its look in {@code style} attributes, and so needs no style sheet. It is for showing, and not for loading again. */
    public String toStyledHtml(String html) {
        return StyledFragment.write(read(html).content());
    }

    /**
     * Gives the document in the form for sending by mail. Its images become parts if they are embedded, are among the
     * resources by their source, or are files inside the directory. Remote ones stay links. Images that mail programs
     * draw wrongly are converted, which for a photo takes a second or so.
     */
    public MailBody toMail(String html, @Nullable Path imageDirectory, Map<String, URL> resources) {
        MailImages images = new MailImages(imageDirectory, requireNonNull(resources, "resources"));
        CleanDocument document = HtmlCleaner.forLoading()
                .withFormat(rules)
                .withImages(src -> Optional.of(images.attach(src)))
                .read(requireNonNull(html, "html"));
        List<MailBody.Image> parts = images.parts().entrySet().stream()
                .map(part -> new MailBody.Image(part.getKey(), part.getValue()))
                .toList();
        return new MailBody(
                MailHtml.write(document.content(), images),
                MailText.write(document.content()),
                parts,
                images.missing());
    }

    /** Builds a {@link DocumentFormat}. */
    public static final class Builder {
        private final List<Extension> extensions = new ArrayList<>();
        private boolean textStylesAllowed;
        private boolean layoutAllowed;
        private boolean embedsAllowed;
        private boolean regionsAllowed;
        private boolean formulasAllowed;
        private boolean markdownMode;
        private Set<String> linkSchemes = LinkPolicy.DEFAULT.schemes();

        private Builder() {}

        /** Adds extensions. One takes the place of an earlier one with its name. */
        public Builder extensions(Extension... added) {
            extensions.addAll(List.of(requireNonNull(added, "extensions")));
            return this;
        }

        /** Whether colours, fonts and sizes are kept. */
        public Builder textStylesAllowed(boolean value) {
            textStylesAllowed = value;
            return this;
        }

        /** Whether floats, widths, spacing, borders, captions, list letters, page breaks, anchors and the page's own font and colour are kept. */
        public Builder layoutAllowed(boolean value) {
            layoutAllowed = value;
            return this;
        }

        /** Whether video, audio and frames are kept. A page that shows the HTML then loads them from their addresses. */
        public Builder embedsAllowed(boolean value) {
            embedsAllowed = value;
            return this;
        }

        /** Whether regions are kept. */
        public Builder regionsAllowed(boolean value) {
            regionsAllowed = value;
            return this;
        }

        /** Whether {@code $x$} in Markdown is read as a formula. */
        public Builder formulasAllowed(boolean value) {
            formulasAllowed = value;
            return this;
        }

        /**
         * For documents that are kept as Markdown. Saving then leaves out what cannot be seen and would need HTML, such as empty
         * paragraphs. Reading knows the boxes and marker lines of other dialects, such as {@code ::: tip}.
         */
        public Builder markdownMode(boolean value) {
            markdownMode = value;
            return this;
        }

        /** Replaces http, https, mailto and tel. The schemes javascript, vbscript and data are never allowed. */
        public Builder linkSchemes(Set<String> schemes) {
            linkSchemes = Set.copyOf(requireNonNull(schemes, "schemes"));
            return this;
        }

        /** The format as it stands. */
        public DocumentFormat build() {
            return new DocumentFormat(new FormatRules(
                    extensions,
                    textStylesAllowed,
                    layoutAllowed,
                    embedsAllowed,
                    regionsAllowed,
                    formulasAllowed,
                    markdownMode,
                    linkSchemes));
        }
    }
}
