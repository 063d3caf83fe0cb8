package org.markupfx.core.internal.html;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which link targets a document may hold: relative ones, fragments, and those with a listed scheme. */
public record LinkPolicy(Set<String> schemes) {
    public static final LinkPolicy DEFAULT = new LinkPolicy(Set.of("http", "https", "mailto", "tel"));

    private static final Set<String> NEVER = Set.of("javascript", "vbscript", "data");

    public LinkPolicy {
        schemes =
                schemes.stream().map(scheme -> scheme.toLowerCase(Locale.ROOT)).collect(Collectors.toUnmodifiableSet());
    }

    public boolean allows(String href) {
        String scheme = schemeOf(href);
        boolean isDrive = scheme != null && scheme.length() == 1 && schemes.contains("file");
        return scheme == null || isDrive || (schemes.contains(scheme) && !NEVER.contains(scheme));
    }

    static boolean canRunScript(String url) {
        String scheme = schemeOf(url);
        return scheme != null && NEVER.contains(scheme);
    }

    /** Browsers skip some blanks and control characters in a scheme; this skips them all. */
    public static @Nullable String schemeOf(String url) {
        StringBuilder scheme = new StringBuilder();
        for (int i = 0; i < url.length(); i++) {
            char c = Character.toLowerCase(url.charAt(i));
            if (c == ':') {
                return scheme.isEmpty() ? null : scheme.toString();
            }
            boolean letter = c >= 'a' && c <= 'z';
            if (letter || (!scheme.isEmpty() && "0123456789+.-".indexOf(c) >= 0)) {
                scheme.append(c);
            } else if (c > ' ') {
                return null;
            }
        }
        return null;
    }

    /** A single letter is a Windows drive. */
    public static boolean allowsImage(String src) {
        String scheme = schemeOf(src);
        return scheme == null
                || scheme.length() == 1
                || Set.of("http", "https", "file", "cid").contains(scheme)
                || src.regionMatches(true, 0, "data:image/", 0, 11);
    }
}
