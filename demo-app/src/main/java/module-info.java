/** The demo, and the examples that the manual quotes. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic") // The PDF library has no module descriptors.
module org.markupfx.demo {
    requires atlantafx.base;
    requires jakarta.mail;
    requires javafx.fxml;
    requires openhtmltopdf.core;
    requires openhtmltopdf.pdfbox;
    requires org.jsoup;
    requires java.xml;
    requires org.apache.lucene.core;
    requires org.markupfx.control;
    requires org.markupfx.spelling;

    opens org.markupfx.demo to
            javafx.graphics;
    opens org.markupfx.demo.examples to
            javafx.fxml,
            javafx.graphics,
            org.markupfx.control;
}
