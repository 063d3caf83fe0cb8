package org.markupfx.demo;

import javafx.application.Application;

/** Starts the demo. Java refuses to start an {@link Application} directly when JavaFX is on the class path. */
public final class Launcher {
    private Launcher() {}

    /** Takes a file to open, or {@code --example=Name} for one of the examples. */
    public static void main(String[] args) throws ClassNotFoundException {
        String example =
                args.length == 1 && args[0].startsWith("--example=") ? args[0].substring("--example=".length()) : null;
        Application.launch(
                example == null
                        ? DemoApp.class
                        : Class.forName("org.markupfx.demo.examples." + example).asSubclass(Application.class),
                args);
    }
}
