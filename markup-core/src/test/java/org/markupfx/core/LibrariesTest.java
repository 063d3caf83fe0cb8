package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.markdown.MarkdownReader;

/** What happens when a host has other versions of the libraries, tried with the real jars. */
class LibrariesTest {
    @TempDir
    Path folder;

    @Test
    void anOldJsoupIsNamedByEachEntryPoint() throws Throwable {
        try (HostClassPath host = HostClassPath.with("jsoup-1.17.2")) {
            assertThat(List.of(
                            host.refusal(PlainText.class, "fromHtml", "a"),
                            host.refusal(Markdown.class, "toHtml", "a"),
                            host.refusal(Markdown.class, "fromHtml", "a"),
                            host.refusal(HtmlFiles.class, "titleOf", "a")))
                    .allSatisfy(message -> assertThat(message)
                            .startsWith("MarkupFX needs jsoup " + OldestVersions.of("jsoup", "jsoup")
                                    + " or later, but the version on the class path is 1.17.2 (from file:")
                            .endsWith("old-jars/jsoup-1.17.2.jar)"));
            assertThat(host.call(HtmlFiles.class, "read", Files.writeString(folder.resolve("a.html"), "a")))
                    .isEqualTo("a");
        }
    }

    @Test
    void anOldCommonmarkStopsOnlyMarkdown() throws Throwable {
        try (HostClassPath host = HostClassPath.with("commonmark-0.30.1")) {
            Object format = host.call(DocumentFormat.class, "builder");
            format = format.getClass().getMethod("build").invoke(format);
            Method rulesOf = format.getClass().getDeclaredMethod("rules");
            rulesOf.setAccessible(true);
            Object rules = rulesOf.invoke(format);
            assertThat(List.of(
                            host.refusal(Markdown.class, "toHtml", "a"),
                            host.refusal(Markdown.class, "fromHtml", "a"),
                            host.refusal(Markdown.class, "fromHtml", "a", "b"),
                            host.refusal(MarkdownReader.class, "render", "a", rules)))
                    .allSatisfy(message -> assertThat(message)
                            .startsWith("MarkupFX needs commonmark " + OldestVersions.of("commonmark", "commonmark")
                                    + " or later, but the version on the class path is 0.30.1"));
            assertThat(host.call(PlainText.class, "fromHtml", "<b>a</b>")).isEqualTo("a");
        }
    }

    @ParameterizedTest
    @CsvSource({"commonmark-ext-footnotes, 0.30.0", "commonmark-ext-gfm-tables, 0.21.0"})
    void anExtensionThatDoesNotFitCommonmarkIsNamed(String extension, String version) throws IOException {
        try (HostClassPath host = HostClassPath.with(extension + "-" + version)) {
            assertThat(host.refusal(Markdown.class, "toHtml", "a"))
                    .startsWith("MarkupFX needs commonmark and " + extension + " in the same version, 0.31.0 or later")
                    .contains(extension + " " + version + " (from ");
        }
    }

    @Test
    void anOldDetectorStopsOnlyFilesThatNeedIt() throws Throwable {
        String text = "Съешь же ещё этих мягких французских булок, да выпей чаю.";
        Path russian = Files.writeString(folder.resolve("a.md"), text, Charset.forName("windows-1251"));
        Path western = Files.writeString(folder.resolve("b.md"), "un café noir", Charset.forName("windows-1252"));
        try (HostClassPath host = HostClassPath.with("juniversalchardet-2.3.3")) {
            assertThat(host.refusal(MarkdownFiles.class, "read", russian))
                    .startsWith("MarkupFX needs juniversalchardet "
                            + OldestVersions.of("juniversalchardet", "juniversalchardet")
                            + " or later, but the version on the class path is 2.3.3");
            assertThat(host.call(MarkdownFiles.class, "read", western)).isEqualTo("un café noir");
        }
        try (HostClassPath host = HostClassPath.without("juniversalchardet")) {
            assertThat(host.refusal(HtmlFiles.class, "read", russian)).contains("it is not on the class path");
        }
    }

    @Test
    void anOldJacksonStopsOnlyTheBridge() throws Throwable {
        try (HostClassPath host =
                HostClassPath.with("jackson-core-2.12.7", "jackson-databind-2.12.7", "jackson-annotations-2.12.7")) {
            assertThat(host.refusal(Json.class, "write", "a"))
                    .startsWith("MarkupFX needs jackson-core " + OldestVersions.of("Jackson", "jackson")
                            + " or later, but the version on the class path is 2.12.7");
            assertThat(host.call(Markdown.class, "toHtml", "a")).isEqualTo("<p>a</p>");
        }
    }

    @ParameterizedTest
    @CsvSource({"2.13.0, 2.19.2", "2.17.2, 2.12.7"})
    void jacksonJarsThatDoNotWorkTogetherAreNamed(String core, String annotations) throws IOException {
        try (HostClassPath host = HostClassPath.with(
                "jackson-databind-2.17.2", "jackson-core-" + core, "jackson-annotations-" + annotations)) {
            assertThat(host.refusal(Json.class, "write", "a"))
                    .contains("in the same version, 2.13.0 or later")
                    .contains("jackson-databind 2.17.2", "jackson-core " + core, "jackson-annotations " + annotations);
        }
    }

    @ParameterizedTest
    @CsvSource({"2.17.2", "2.12.7"})
    void jacksonJarsThatWorkTogetherAreAccepted(String databind) throws Throwable {
        try (HostClassPath host = HostClassPath.with(
                "jackson-databind-" + databind, "jackson-core-2.17.2", "jackson-annotations-2.19.2")) {
            assertThat(host.call(Json.class, "write", List.of(1))).isEqualTo("[1]");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "jsoup, jsoup",
        "commonmark.*, commonmark",
        "commonmark-ext-autolink, commonmark-ext-autolink",
        "commonmark-ext-task-list-items, commonmark-ext-task-list-items",
        "jackson-.*, jackson-core",
        "jackson-databind, jackson-databind",
        "jackson-annotations, jackson-annotations"
    })
    void aMissingLibraryIsNamed(String missing, String named) throws IOException {
        try (HostClassPath host = HostClassPath.without(missing)) {
            List<String> messages = named.startsWith("jackson")
                    ? List.of(host.refusal(Json.class, "write", "a"))
                    : List.of(
                            host.refusal(Markdown.class, "toHtml", "a"), host.refusal(Markdown.class, "fromHtml", "a"));
            assertThat(messages)
                    .allSatisfy(message -> assertThat(message)
                            .matches("MarkupFX needs " + named
                                    + " [\\d.]+ or later, but it is not on the class path.*"));
        }
    }

    @Test
    void aShadedJarIsJudgedByItsClasses() throws Throwable {
        try (HostClassPath host =
                HostClassPath.with().shaded("jsoup|commonmark.*|jackson.*", folder.resolve("host-1.0.jar"))) {
            assertThat(host.call(Markdown.class, "toHtml", "*a*")).isEqualTo("<p><em>a</em></p>");
            assertThat(host.call(Json.class, "write", List.of(1))).isEqualTo("[1]");
        }
        try (HostClassPath host = HostClassPath.with("jsoup-1.17.2").shaded("jsoup", folder.resolve("host-9.0.jar"))) {
            assertThat(host.refusal(PlainText.class, "fromHtml", "a"))
                    .contains("jsoup 1.18.1 or later, but the version on the class path is older", "host-9.0.jar");
        }
    }

    @Test
    void theLibrariesWorkOnTheModulePath() throws Throwable {
        Path[] modules = HostClassPath.usual().stream()
                .filter(entry -> entry.getFileName()
                        .toString()
                        .matches("classes|(jsoup|commonmark|autolink|jackson|juniversalchardet)-.*"))
                .toArray(Path[]::new);
        Configuration resolved = ModuleLayer.boot()
                .configuration()
                .resolve(ModuleFinder.of(modules), ModuleFinder.of(), Set.of("org.markupfx.core"));
        ModuleLayer.Controller layer = ModuleLayer.defineModulesWithOneLoader(
                resolved, List.of(ModuleLayer.boot()), ClassLoader.getPlatformClassLoader());
        Module core = layer.layer().findModule("org.markupfx.core").orElseThrow();
        layer.addExports(core, Json.class.getPackageName(), getClass().getModule());
        ClassLoader loader = core.getClassLoader();

        assertThat(HostClassPath.call(loader, Markdown.class, "toHtml", "~~a~~"))
                .isEqualTo("<p><s>a</s></p>");
        assertThat(HostClassPath.call(
                        loader,
                        Json.class,
                        "read",
                        "{\"type\": \"height\", \"height\": 2}",
                        loader.loadClass(Upcall.class.getName())))
                .hasToString("Height[height=2.0]");
    }

    /** This module cannot run the control's check, so it reads its source. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JavaFX                      | javafx      | OLDEST_JAVAFX =
            SLF4J                       | slf4j       | "SLF4J",
            ikonli-core                 | ikonli-core | "core",
            ikonli-materialdesign2-pack | ikonli      | "materialdesign2-pack",
            """)
    void theControlChecksForTheDocumentedVersions(String library, String property, String before) throws IOException {
        String source = Files.readString(OldestVersions.ROOT.resolve(
                "markup-fx/src/main/java/org/markupfx/control/internal/engine/ControlLibraries.java"));
        assertThat(source).containsIgnoringWhitespaces(before + '"' + OldestVersions.of(library, property) + '"');
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "markupfx.oldest", matches = "true")
    @CsvSource({
        "jsoup, jsoup, jsoup",
        "Jackson, jackson, jackson-core",
        "Jackson, jackson, jackson-databind",
        "commonmark, commonmark, commonmark",
        "juniversalchardet, juniversalchardet, juniversalchardet",
        "TwelveMonkeys, twelvemonkeys, imageio-webp"
    })
    void theOldestProfileRunsTheOldestJars(String library, String property, String artifact) throws IOException {
        assertThat(HostClassPath.usual())
                .extracting(entry -> entry.getFileName().toString())
                .contains(artifact + "-" + OldestVersions.of(library, property) + ".jar");
    }
}
