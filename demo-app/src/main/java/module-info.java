/** The demo, and the examples that the manual quotes. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic") // The PDF libraries have no module descriptors.
module org.markupfx.demo {
    requires javafx.web;
    requires atlantafx.base;
    requires com.github.weisj.jsvg;
    requires com.ibm.icu;
    requires de.rototor.pdfbox.graphics2d;
    requires jakarta.mail;
    requires java.desktop;
    requires java.logging;
    requires jlatexmath;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    requires javafx.fxml;
    requires openhtmltopdf.core;
    requires openhtmltopdf.pdfbox;
    requires org.jsoup;
    requires java.xml;
    requires org.apache.lucene.core;
    requires org.markupfx.control;
    requires org.markupfx.spelling;
    requires org.markupfx.viewer;

    opens org.markupfx.demo to
            javafx.graphics;
    opens org.markupfx.demo.examples to
            javafx.fxml,
            javafx.graphics,
            org.markupfx.control;
}
