package org.markupfx.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Parent;
import jfx.incubator.scene.control.richtext.RichTextArea;
import jfx.incubator.scene.control.richtext.TextPos;
import jfx.incubator.scene.control.richtext.model.RichTextModel;
import jfx.incubator.scene.control.richtext.model.StyleAttribute;
import jfx.incubator.scene.control.richtext.model.StyleAttributeMap;
import jfx.incubator.scene.control.richtext.model.StyledInput;
import jfx.incubator.scene.control.richtext.model.StyledSegment;

/** JavaFX's incubating control. Like RichTextFX, it gets each line as a styled paragraph, and gives plain text. */
final class RichTextAreaSubject implements Subject {
    private static final StyleAttributeMap PLAIN = StyleAttributeMap.EMPTY;
    private static final List<StyleAttributeMap> STYLES = List.of(
            PLAIN,
            on(StyleAttributeMap.BOLD),
            PLAIN,
            on(StyleAttributeMap.ITALIC),
            PLAIN,
            on(StyleAttributeMap.UNDERLINE),
            PLAIN);

    private final RichTextArea area = new RichTextArea();
    private boolean bold;

    RichTextAreaSubject() {
        area.setWrapText(true);
    }

    private static StyleAttributeMap on(StyleAttribute<Boolean> format) {
        return StyleAttributeMap.of(format, true);
    }

    @Override
    public Parent node() {
        return area;
    }

    @Override
    public CompletionStage<?> ready() {
        return CompletableFuture.completedFuture(true);
    }

    @Override
    public Supplier<CompletionStage<?>> loader(Content content) {
        Queue<StyledSegment> segments = new ArrayDeque<>();
        for (String line : content.lines()) {
            String[] parts = line.split("<[^>]+>");
            IntStream.range(0, parts.length).forEach(i -> segments.add(StyledSegment.of(parts[i], STYLES.get(i))));
            segments.add(StyledSegment.LINE_BREAK);
        }
        return () -> {
            RichTextModel model = new RichTextModel();
            model.replace(null, TextPos.ZERO, TextPos.ZERO, new StyledInput() {
                @Override
                public StyledSegment nextSegment() {
                    return segments.poll();
                }

                @Override
                public void close() {}
            });
            area.setModel(model);
            return ready();
        };
    }

    @Override
    public boolean find(String word) {
        for (int line = 0; line < area.getParagraphCount(); line++) {
            int at = area.getPlainText(line).indexOf(word);
            if (at >= 0) {
                area.select(TextPos.ofLeading(line, at), TextPos.ofLeading(line, at + word.length()));
                return true;
            }
        }
        return false;
    }

    @Override
    public void placeCaret() {
        area.requestFocus();
        area.select(area.getSelection().getMin());
    }

    @Override
    public void toggleBold() {
        bold = !bold;
        area.applyStyle(
                area.getSelection().getMin(),
                area.getSelection().getMax(),
                StyleAttributeMap.of(StyleAttributeMap.BOLD, bold));
    }

    @Override
    public String read() {
        return IntStream.range(0, area.getParagraphCount())
                .mapToObj(area::getPlainText)
                .collect(joining("\n"));
    }

    @Override
    public void layOut() {}

    @Override
    public void close() {
        area.setModel(null);
    }
}
