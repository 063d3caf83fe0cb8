package org.markupfx.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Builds the outside project with the manual's Gradle script, word for word. */
@EnabledIfSystemProperty(named = "markupfx.shipping", matches = "true")
@EnabledIfSystemProperty(named = "markupfx.gradle", matches = ".+")
class GradleTest extends SmokeFixture {
    @Test
    void theManualsScriptBuildsAProgramThatEdits(@TempDir Path temporary) throws Exception {
        Path project = OutsideProject.copyTo(temporary);
        String manual = Files.readString(OutsideProject.ROOT.resolve("docs/embedding.md"));
        String script = manual.split("```kotlin\n")[1].split("```")[0];
        Files.writeString(project.resolve("build.gradle.kts"), script.replace("com.example.Main", "outside.Smoke"));
        // The plugin is on Maven Central too, so the tests need no second repository.
        Files.writeString(project.resolve("settings.gradle.kts"), """
                pluginManagement { repositories { mavenCentral() } }
                rootProject.name = "outside"
                """);
        Program.run(project, System.getProperty("markupfx.gradle"), "--no-daemon", "--quiet", "installDist");
        smoke(project, project.resolve("build/install/outside/bin/outside").toString());
    }
}
