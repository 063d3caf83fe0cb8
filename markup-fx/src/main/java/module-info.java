/** A WYSIWYG editor control for JavaFX. Start at {@link org.markupfx.control.MarkupEditorView}. */
@org.jspecify.annotations.NullMarked
module org.markupfx.control {
    requires transitive javafx.controls;
    requires transitive org.markupfx.core;
    requires static transitive org.jspecify;
    requires javafx.web;
    requires jdk.jsobject;
    requires java.desktop;
    requires org.kordamp.ikonli.core;
    requires org.kordamp.ikonli.materialdesign2;
    requires org.markupfx.js;
    requires org.slf4j;

    exports org.markupfx.control;

    // Without this, calls from the page fail silently.
    opens org.markupfx.control.internal.engine to
            javafx.web;
}
