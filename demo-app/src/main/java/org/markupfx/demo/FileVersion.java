package org.markupfx.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** What a file holds, as a hash of its bytes. Time stamps would miss a quick change, and take a touch for one. */
record FileVersion(String id) {
    static final FileVersion MISSING = new FileVersion("missing");
    static final FileVersion UNREADABLE = new FileVersion("unreadable");
    /** Differs from every version that a file can have. */
    static final FileVersion UNKNOWN = new FileVersion("unknown");

    static final FileVersion EMPTY = of(new byte[0]);

    static FileVersion of(Path file) {
        try {
            // Reading a pipe or a device might never end.
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                return UNREADABLE;
            }
            MessageDigest digest = sha256();
            try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
                bytes.transferTo(OutputStream.nullOutputStream());
            }
            return new FileVersion(HexFormat.of().formatHex(digest.digest()));
        } catch (NoSuchFileException e) {
            return MISSING;
        } catch (IOException e) {
            return UNREADABLE;
        }
    }

    static FileVersion of(byte[] content) {
        return new FileVersion(HexFormat.of().formatHex(sha256().digest(content)));
    }

    boolean hasContent() {
        return !equals(MISSING) && !equals(UNREADABLE) && !equals(EMPTY);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
