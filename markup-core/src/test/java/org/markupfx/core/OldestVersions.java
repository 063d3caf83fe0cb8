package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The oldest version of each library, as the manual and the root POM state it. */
public final class OldestVersions {
    static final Path ROOT = Path.of(System.getProperty("markupfx.root"));

    private OldestVersions() {}

    /** Fails unless the table in docs/libraries.md and the {@code oldest} profile agree. */
    public static String of(String library, String property) throws IOException {
        String documented = find("(?m)^\\| " + library + " \\| ([\\d.]+) \\|", "docs/libraries.md");
        assertThat(find("(?s)<id>oldest</id>.*?<" + property + "\\.version>([^<]+)<", "pom.xml"))
                .as(library + " in the profile")
                .isEqualTo(documented);
        return documented;
    }

    private static String find(String regex, String file) throws IOException {
        Matcher found = Pattern.compile(regex).matcher(Files.readString(ROOT.resolve(file)));
        assertThat(found.find()).as(regex + " in " + file).isTrue();
        return found.group(1);
    }
}
