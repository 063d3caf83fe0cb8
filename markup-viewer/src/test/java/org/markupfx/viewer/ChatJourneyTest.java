package org.markupfx.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import atlantafx.base.theme.PrimerDark;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.Rgb;
import org.markupfx.control.support.Snapshot;
import org.markupfx.core.Markdown;
import org.markupfx.core.PlainText;

/** One sitting in a chat whose history is a list, with real keys and mouse. After each step it checks what a reader would notice. */
class ChatJourneyTest extends ViewerFixture {
    private final ObservableList<StringProperty> messages = FXCollections.observableArrayList();
    private final StringProperty answer = new SimpleStringProperty("Let me see.\n\n");
    private final List<String> links = new ArrayList<>();
    private ListView<StringProperty> list;

    private final class MessageCell extends ListCell<StringProperty> {
        private final MarkupViewer own = new MarkupViewer();

        MessageCell() {
            own.setFollowEnd(true);
            own.markdownProperty().bind(itemProperty().flatMap(text -> text));
            own.setOnTaskToggled(event -> getItem().set(event.getDocument()));
            graphicProperty().bind(itemProperty().map(item -> own));
        }
    }

    private void showChat() {
        show(() -> {
            IntStream.range(0, 500)
                    .forEach(i -> messages.add(
                            new SimpleStringProperty("Message **" + i + "** " + "and more ".repeat(i % 15))));
            messages.add(answer);
            list = new ListView<>(messages);
            list.setCellFactory(unused -> new MessageCell());
            list.addEventHandler(LinkEvent.ACTIVATED, event -> links.add(event.getHref()));
            return list;
        });
    }

    /** As the manual says to. */
    private void add(StringProperty message) {
        change(() -> {
            messages.add(message);
            list.scrollTo(message);
            VirtualFlow<?> flow = (VirtualFlow<?>) list.lookup(".virtual-flow");
            do {
                list.layout();
            } while (flow.scrollPixels(list.getHeight()) > 0);
        });
    }

    @Test
    void twoNewAnswersGrowAtOnce() {
        showChat();
        StringProperty first = new SimpleStringProperty("");
        StringProperty second = new SimpleStringProperty("");
        step(() -> add(new SimpleStringProperty(paragraphs(150))));
        step(() -> add(first));
        step(() -> add(second));
        for (int i = 0; i < 12; i++) {
            String last = "end" + i + "x";
            step(() -> change(() -> first.set(first.get() + "One\n\nTwo\n\n")));
            step(() -> change(() -> second.set(second.get() + "Three\n\n" + last + "\n\n")));
            assertThat(isInView(showing("Three"), last)).as(last).isTrue();
        }
    }

    @Test
    void aCellKeepsNothingOfOneMessageForAnotherThatStartsAlike() {
        showChat();
        Desktop.drag(middleOf(showing("Message **0"), "Message"), middleOf(showing("Message **0"), "0"));
        assertThat(fx(() -> {
                    messages.set(0, new SimpleStringProperty(messages.get(0).get() + "[draft"));
                    list.layout();
                    return showing("Message **0").getText()
                            + showing("Message **0").getSelectedText();
                }))
                .isEqualTo("Message 0 [draft");
    }

    @Test
    void readsAnAnswerWhileItIsWritten() {
        showChat();
        step(() -> change(() -> list.scrollTo(answer)));
        step(() -> write("- [ ] Read the [manual](manual.md) 👍\n\n```\nmake all\n```\n\nSo far."));
        assertThat(isInView(answering(), "So far")).isTrue();

        step(() -> Desktop.click(fx(() -> answering().lookup(".markup-tick"))));
        assertThat(answer.get()).contains("- [x] Read");
        step(() -> Desktop.click(middleOf(answering(), "manual")));
        assertThat(links).containsExactly("manual.md");
        step(() -> Desktop.drag(middleOf(answering(), "Read"), middleOf(answering(), "far")));

        step(() -> write("\n\n" + paragraphs(150) + "Nearly"));
        assertThat(isInView(answering(), "Nearly")).isTrue();
        step(() -> Desktop.keys("ctrl+c"));
        assertThat(clipboardText()).contains("the manual 👍\nmake all\nSo");

        step(() -> wheel(-1));
        double y = boundsOf(answering(), "p149x").getMinY();
        step(() -> write(" done.\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\nThe end"));
        assertThat(boundsOf(answering(), "p149x").getMinY()).isCloseTo(y, within(1.0));

        step(() -> change(() -> Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet())));
        step(() -> Desktop.resize(stage, 360, 500));
        step(() -> change(() -> list.scrollTo(20)));
        step(() -> wheel(10));
        step(() -> change(() -> list.scrollTo(answer)));
        step(() -> Desktop.drag(middleOf(answering(), "Let"), middleOf(answering(), "see")));
        step(() -> Desktop.keys("ctrl+shift+End"));
        assertThat(isInView(answering(), "The end")).isTrue();
        assertThat(fx(() -> answering().getText())).isEqualTo(PlainText.fromHtml(Markdown.toHtml(answer.get())));
    }

    private void write(String text) {
        for (int at = 0, size = Math.max(3, text.length() / 20); at < text.length(); at += size) {
            String piece = text.substring(at, Math.min(text.length(), at + size));
            change(() -> answer.set(answer.get() + piece));
        }
    }

    private MarkupViewer answering() {
        return showing("Let me");
    }

    private MarkupViewer showing(String start) {
        return fx(() -> SizeTest.viewersIn(list).stream()
                .filter(each -> each.getMarkdown().startsWith(start))
                .findFirst()
                .orElseThrow());
    }

    /** The view is full of readable text, and no message has a scroll bar or too many nodes. */
    private void step(Runnable action) {
        action.run();
        Fx.awaitLayout(stage.getScene());
        onFx(() -> {
            Bounds view = onScreen(list);
            Snapshot pixels = new Snapshot(stage.getScene());
            List<Text> seen = SizeTest.viewersIn(list).stream()
                    .flatMap(each -> textsIn(each).stream())
                    .filter(text -> view.intersects(onScreen(text)))
                    .toList();
            assertThat(seen)
                    .anyMatch(text -> onScreen(text).getMinY() < view.getMinY() + 60)
                    .anyMatch(text -> onScreen(text).getMaxY() > view.getMaxY() - 60);
            assertThat(seen)
                    .filteredOn(text -> !text.getText().isBlank() && view.contains(onScreen(text)))
                    .allSatisfy(text -> {
                        Rgb ink = Snapshot.rgbOf((Color) text.getFill());
                        assertThat(ink.contrastWith(pixels.behind(text.localToScene(text.getLayoutBounds()), ink)))
                                .as(text.getText())
                                .isGreaterThan(3);
                    });
            assertThat(SizeTest.viewersIn(list).stream().flatMap(ViewerFixture::nodesIn))
                    .hasSizeLessThan(600)
                    .noneMatch(node -> node instanceof ScrollBar && node.isVisible());
        });
        Fx.checkNothingUncaught();
    }
}
