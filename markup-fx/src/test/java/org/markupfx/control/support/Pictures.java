package org.markupfx.control.support;

import java.util.Base64;

/** Images in formats that Java cannot write. */
public final class Pictures {
    private Pictures() {}

    /** Six by four pixels. */
    public static byte[] redWebP() {
        return Base64.getDecoder().decode("UklGRhwAAABXRUJQVlA4TA8AAAAvBcAAAAcQ/Y/+ByKi/wEA");
    }
}
