/** MarkupFX's value types, files and Markdown. It needs no JavaFX, and is usable on a server. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later.
module org.markupfx.core {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires com.github.albfernandez.juniversalchardet;
    requires java.desktop;
    requires org.commonmark;
    requires org.commonmark.ext.autolink;
    requires org.commonmark.ext.footnotes;
    requires org.commonmark.ext.gfm.strikethrough;
    requires org.commonmark.ext.gfm.tables;
    requires org.commonmark.ext.task.list.items;
    requires org.jsoup;

    exports org.markupfx.core;
    exports org.markupfx.core.internal to
            org.markupfx.control,
            org.markupfx.spelling,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.bridge to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.cleaner to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.clipboard to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.css to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.downloads to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.emoji to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.encoding to
            org.markupfx.control;
    exports org.markupfx.core.internal.export to
            org.markupfx.control;
    exports org.markupfx.core.internal.files to
            org.markupfx.control;
    exports org.markupfx.core.internal.html to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.images to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.mail to
            org.markupfx.control;
    exports org.markupfx.core.internal.markdown to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.model to
            org.markupfx.control,
            org.markupfx.viewer;
    exports org.markupfx.core.internal.text to
            org.markupfx.control,
            org.markupfx.viewer;

    opens org.markupfx.core to
            com.fasterxml.jackson.databind;
    opens org.markupfx.core.internal.bridge to
            com.fasterxml.jackson.databind;
}
