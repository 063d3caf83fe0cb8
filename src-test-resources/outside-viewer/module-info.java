module viewing {
    requires org.markupfx.viewer;

    exports viewing;
}
