module outside {
    requires org.markupfx.control;
}
