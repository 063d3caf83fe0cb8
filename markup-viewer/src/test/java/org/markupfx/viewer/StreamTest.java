package org.markupfx.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Fx;
import org.markupfx.core.ImageServer;
import org.markupfx.core.Patience;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RandomMarkdown;
import org.markupfx.core.TestPhotos;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Target;

class StreamTest extends ViewerFixture {
    static Parent wrapped(MarkupViewer inner, String around) {
        if (around.equals("list")) {
            return new ListView<>(FXCollections.<Node>observableArrayList(new Label("Before"), inner));
        }
        if (around.equals("alone")) {
            return new StackPane(inner);
        }
        ScrollPane pane = new ScrollPane(new VBox(new Label("Before"), inner));
        pane.setFitToWidth(true);
        return pane;
    }

    @Test
    void anyStreamEndsAsItsWholeTextIsShown() {
        MarkupViewer whole = fx(MarkupViewer::new);
        show(() -> new Pane(viewer, whole));
        onFx(() -> List.of(viewer, whole).forEach(each -> each.setPrefWidth(400)));
        RandomDocuments.seeds(30).forEach(seed -> {
            String markdown = new RandomMarkdown(seed).text()
                    + List.of("", "\n\n**open", "\n\n[a](b", "\n\n| a |").get((int) seed % 4);
            Random random = new Random(seed);
            change(() -> {
                whole.setMarkdown("");
                whole.setMarkdown(markdown);
                viewer.setMarkdown("");
                for (int at = 0; at < markdown.length(); ) {
                    int end = Math.min(markdown.length(), at + 1 + random.nextInt(20));
                    viewer.appendMarkdown(markdown.substring(at, end));
                    stage.getScene().getRoot().layout();
                    at = end;
                }
                viewer.finishMarkdown();
            });
            assertThat(fx(viewer::getMarkdown)).isEqualTo(markdown);
            assertThat(pictureOf(viewer)).as(markdown).isEqualTo(pictureOf(whole));
        });
    }

    @Test
    void whatIsHeldBackIsShownOnceTheStreamFallsSilent() {
        showHtml("<p>old</p>");
        assertThat(fx(() -> {
                    viewer.appendMarkdown("A **bold [li");
                    return viewer.getText();
                }))
                .isEqualTo("A bold");
        await(() -> assertThat(drawn(viewer)).isEqualTo("A **bold [li"));
        change(() -> viewer.appendMarkdown("nk](b)**"));
        assertThat(drawn(viewer)).isEqualTo("A bold link");
    }

    @Test
    void earlierNodesAndTheSelectionStay() {
        showMarkdown("First\n\n- one\n- Second words");
        Desktop.drag(startOf("rst"), endOf("Second"));
        List<Text> before = List.of(text("First"), text("one"));
        for (String piece : List.of(" and **mo", "re**\n- three\n\n```\nco", "de\n```\n")) {
            change(() -> viewer.appendMarkdown(piece));
            assertThat(selected()).isEqualTo("rst\none\nSecond");
            assertThat(List.of(text("First"), text("one"))).isEqualTo(before);
        }
    }

    @Test
    void aDragGoesOnThoughItsParagraphIsMadeAnew() {
        showMarkdown("One two three");
        Desktop.move(startOf("two"));
        Desktop.send("mousedown", "1");
        change(() -> viewer.appendMarkdown(" four five"));
        Desktop.move(endOf("four"));
        Desktop.send("mouseup", "1");
        assertThat(selected()).isEqualTo("two three four");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alone", "pane", "list"})
    void itFollowsTheEndUntilTheReaderScrollsAway(String around) {
        onFx(() -> viewer.setFollowEnd(true));
        show(() -> wrapped(viewer, around));
        for (int i = 0; i < 24; i++) {
            String last = "end" + i + "x";
            String piece = (i % 8 == 7 ? paragraphs(60) : "Some more words. ".repeat(i)) + last + "\n\n";
            change(() -> viewer.appendMarkdown(piece));
            assertThat(isInView(last)).as(last).isTrue();
        }
        wheel(-1);
        double y = boundsOf("end23x").getMinY();
        change(() -> viewer.appendMarkdown(paragraphs(40) + "away\n\n"));
        assertThat(boundsOf("end23x").getMinY()).isCloseTo(y, within(1.0));
        Patience.repeating("the end", () -> wheel(100), () -> isInView("away"));
        wheel(3);
        change(() -> viewer.appendMarkdown(paragraphs(10) + "back"));
        assertThat(isInView("back")).isTrue();
    }

    @Test
    void itFollowsFromAFirstPieceOfManyLines() {
        onFx(() -> viewer.setFollowEnd(true));
        show(() -> wrapped(viewer, "pane"));
        change(() -> viewer.appendMarkdown(paragraphs(30)));
        assertThat(isInView("p29x")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"alone", "pane", "list"})
    void itFollowsThroughALatePictureAndANewSize(String around) throws IOException {
        try (ImageServer server = new ImageServer()) {
            Semaphore allowed = new Semaphore(0);
            String url = server.on(
                    "/a.jpg",
                    ImageServer.after(allowed, ImageServer.file(TestPhotos.jpeg(200, 150, 1, ByteOrder.BIG_ENDIAN))));
            onFx(() -> viewer.setFollowEnd(true));
            show(() -> wrapped(viewer, around));
            change(() -> viewer.appendMarkdown(paragraphs(30) + "![](" + url + ")\n\nLast"));
            allowed.release();
            await(() -> assertThat(all("markup-image").get(0).getLayoutBounds().getHeight())
                    .isEqualTo(150));
            Fx.awaitLayout(stage.getScene());
            assertThat(isInView("Last")).isTrue();
            for (int[] size : new int[][] {{300, 400}, {350, 250}, {600, 500}}) {
                Desktop.resize(stage, size[0], size[1]);
                await(() -> assertThat(isInView("Last")).as(size[0] + " wide").isTrue());
            }
        }
    }

    @Test
    void aTickInTheMiddleOfAStreamChangesOnlyItsBox() {
        String markdown = "Left:\n\n- [ ] Check **the** [ledger](a) now\n- [x] `Done`\n\n| a |\n|---|\n\n```\nx\n```\n";
        onFx(() -> {
            for (int end = markdown.indexOf("Check") + 1; end <= markdown.length(); end++) {
                viewer.setMarkdown("");
                viewer.appendMarkdown(markdown.substring(0, end));
                Branch task = (Branch)
                        Target.allIn(viewer.content.document.root()).get(0).part();
                assertThat(viewer.content.toggling(task).getDocument())
                        .isEqualTo(markdown.substring(0, end).replaceFirst("\\[ ]", "[x]"));
            }
        });
    }

    @Test
    void itDoesNotFollowUnlessAsked() {
        showMarkdown("Top\n\n");
        change(() -> viewer.appendMarkdown(paragraphs(100)));
        assertThat(isInView("Top")).isTrue();
    }

    @Test
    void aBoundTextThatGrowsKeepsTheSelectionAndIsFollowed() {
        StringProperty answer = new SimpleStringProperty("One **two");
        showMarkdown("");
        change(() -> {
            viewer.setFollowEnd(true);
            viewer.markdownProperty().bind(answer);
        });
        Desktop.keys("ctrl+shift+Right");
        change(() -> answer.set("One **two**\n\n" + paragraphs(50)));
        assertThat(selected()).isEqualTo("One");
        assertThat(isInView("p49x")).isTrue();
        assertThat(fx(() -> {
                    answer.set(answer.get() + "**hal");
                    return viewer.getText();
                }))
                .endsWith("\nhal");
        assertThat(fx(viewer::getMarkdown)).isEqualTo(answer.get());
        assertThatThrownBy(() -> onFx(() -> viewer.appendMarkdown("x"))).hasMessageContaining("bound");
    }
}
