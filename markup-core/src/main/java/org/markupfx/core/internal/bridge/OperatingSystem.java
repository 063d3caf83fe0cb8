package org.markupfx.core.internal.bridge;

/** Where an editor runs. All that differs by it, in Java and in the page, asks this value, so a test can be any system. */
public enum OperatingSystem {
    LINUX,
    MAC,
    WINDOWS;

    /** Other Unix systems have the same GTK port of JavaFX as Linux. */
    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : LINUX;
    }
}
