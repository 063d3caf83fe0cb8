/** The page and script that the control loads. Not for use by hosts. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The control's module is built later.
module org.markupfx.js {
    requires static org.jspecify;

    exports org.markupfx.js to
            org.markupfx.control;
}
