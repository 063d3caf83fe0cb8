package org.markupfx.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Other people's Markdown, read in place from the engine's packages, or from the folder {@code markupfx.markdown}. */
public final class RealMarkdown {
    private static final Path PACKAGES = Path.of(System.getProperty("markupfx.root"), "markup-js", "node_modules");

    private RealMarkdown() {}

    public static List<Path> files() throws IOException {
        String other = System.getProperty("markupfx.markdown");
        try (Stream<Path> files = Files.walk(other == null ? PACKAGES : Path.of(other))) {
            return files.filter(file -> file.getFileName()
                            .toString()
                            .matches(other == null ? "(?i)readme\\.(md|markdown)" : ".*\\.md"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }

    /** Pairs of Markdown and HTML. */
    public static List<MatchResult> specExamples() throws IOException {
        String spec =
                Files.readString(PACKAGES.resolve("commonmark-spec/spec.txt")).replace('→', '\t');
        return Pattern.compile("(?ms)^`{32} example\\n(.*?)^\\.\\n(.*?)^`{32}$")
                .matcher(spec)
                .results()
                .toList();
    }
}
