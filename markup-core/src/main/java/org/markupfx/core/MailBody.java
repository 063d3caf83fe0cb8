package org.markupfx.core;

import java.util.List;
import org.markupfx.core.internal.images.ImageData;

/** A document as the parts of a mail, from {@link DocumentFormat#toMail}. Immutable. */
public final class MailBody {
    private final String html;
    private final String text;
    private final List<Image> images;
    private final List<String> missingImages;

    MailBody(String html, String text, List<Image> images, List<String> missingImages) {
        this.html = html;
        this.text = text;
        this.images = images;
        this.missingImages = missingImages;
    }

    /** A whole page with inline styles, whose images have {@code cid:} sources. */
    public String getHtml() {
        return html;
    }

    /** The plain-text alternative, with bullets, numbers, quote marks and the addresses of links. */
    public String getText() {
        return text;
    }

    /** The parts to attach as related to the HTML. */
    public List<Image> getImages() {
        return images;
    }

    /**
     * The sources of local images that a reader will not see in the text: those that could not be attached, and SVG
     * drawings, which are attached but for which their descriptions stand in.
     */
    public List<String> getMissingImages() {
        return missingImages;
    }

    /** An image that the HTML refers to. */
    public static final class Image {
        private final String contentId;
        private final ImageData data;

        Image(String contentId, ImageData data) {
            this.contentId = contentId;
            this.data = data;
        }

        /** For the Content-ID header, which puts it in angle brackets. */
        public String getContentId() {
            return contentId;
        }

        /** Such as {@code image/png}. */
        public String getMediaType() {
            return data.mediaType();
        }

        /** A copy of the part's content. */
        public byte[] getBytes() {
            return data.bytes().clone();
        }
    }
}
