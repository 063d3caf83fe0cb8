package org.markupfx.bench;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Parent;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledSegment;

/** It reads no HTML and has no lists or tables, so it gets each line as a styled paragraph, and gives plain text. */
final class RichTextSubject implements Subject {
    private static final List<String> STYLES =
            List.of("", "-fx-font-weight: bold", "", "-fx-font-style: italic", "", "-fx-underline: true", "");

    private final InlineCssTextArea area = new InlineCssTextArea();
    private boolean bold;

    RichTextSubject() {
        area.setWrapText(true);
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
        List<String[]> lines =
                content.lines().stream().map(line -> line.split("<[^>]+>")).toList();
        return () -> {
            var builder = new ReadOnlyStyledDocumentBuilder<String, String, String>(SegmentOps.styledTextOps(), "");
            lines.forEach(parts -> builder.addParagraph(IntStream.range(0, parts.length)
                    .mapToObj(i -> new StyledSegment<>(parts[i], STYLES.get(i)))
                    .toList()));
            ReadOnlyStyledDocument<String, String, String> document = builder.build();
            area.replace(document);
            return ready();
        };
    }

    @Override
    public boolean find(String word) {
        int at = area.getText().indexOf(word);
        if (at >= 0) {
            area.selectRange(at, at + word.length());
            area.requestFollowCaret();
        }
        return at >= 0;
    }

    @Override
    public void placeCaret() {
        area.requestFocus();
        area.moveTo(area.getSelection().getStart());
    }

    @Override
    public void toggleBold() {
        bold = !bold;
        area.setStyle(area.getSelection().getStart(), area.getSelection().getEnd(), STYLES.get(bold ? 1 : 0));
    }

    @Override
    public String read() {
        return area.getText();
    }

    @Override
    public void layOut() {}

    @Override
    public void close() {
        area.dispose();
    }
}
