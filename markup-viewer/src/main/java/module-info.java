/** Shows HTML and Markdown with ordinary JavaFX nodes. Start at {@link org.markupfx.viewer.MarkupViewer}. */
@org.jspecify.annotations.NullMarked
module org.markupfx.viewer {
    requires transitive javafx.controls;
    requires transitive org.markupfx.core;
    requires static transitive org.jspecify;

    exports org.markupfx.viewer;
}
