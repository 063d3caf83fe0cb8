package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.stage.FileChooser;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Screenshot;

/** One test that fails must not take others with it. */
class FailingTestTest {
    private static boolean running;

    static boolean isRunning() {
        return running;
    }

    @Test
    void leavesAScreenshotAndNothingElse() throws IOException {
        Desktop.assumeX();
        Path screenshot = Screenshot.FOLDER.resolve("Messy.failsOnPurpose.png");
        Files.deleteIfExists(screenshot);
        running = true;
        Events tests = EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(Messy.class))
                .execute()
                .testEvents();
        running = false;
        assertThat(tests.failed().list()).singleElement().asString().contains("on purpose");
        assertThat(tests.succeeded().count()).isOne();
        assertThat(screenshot).isNotEmptyFile();
        Files.delete(screenshot);
    }

    @EnabledIf("org.markupfx.control.FailingTestTest#isRunning")
    @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
    static class Messy extends EditorFixture {
        @Test
        @Order(1)
        void failsOnPurpose() {
            Platform.runLater(() -> {
                FileChooser chooser = new FileChooser();
                chooser.setTitle("Left open");
                chooser.showOpenDialog(stage);
            });
            Desktop.awaitWindow("Left open");
            Desktop.run("keydown", "shift", "mousemove", "1300", "800", "mousedown", "1");
            throw new AssertionError("on purpose");
        }

        @Test
        @Order(2)
        void comesNext() {
            assertThat(Desktop.ownWindows()).hasSize(1);
            load("<p>|one two</p>");
            Desktop.click(point(5));
            Desktop.keys("a");
            expect("<p>one a|two</p>");
        }
    }
}
