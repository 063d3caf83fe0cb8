package org.markupfx.control.internal;

/** The operating system, where keys and input differ by it. */
public final class Platforms {
    public static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    public static final boolean LINUX = System.getProperty("os.name", "").startsWith("Linux");

    private Platforms() {}
}
