/** The demo, and the examples that the manual quotes. */
@org.jspecify.annotations.NullMarked
module org.markupfx.demo {
    requires atlantafx.base;
    requires javafx.fxml;
    requires org.apache.lucene.core;
    requires org.markupfx.control;

    opens org.markupfx.demo to
            javafx.graphics;
    opens org.markupfx.demo.examples to
            javafx.fxml,
            javafx.graphics,
            org.markupfx.control;
}
