package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.TextField;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.html.MarkdownElement;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.TextNormalizer;

/** Edits the first line of the box at the selection, such as {@code ::: tip}. */
public record BoxForm(Commands commands) implements Popovers.Form {
    private static final Pattern FIRST_LINE = Pattern.compile(Block.Box.FIRST_LINE);

    @Override
    public void fill(Popover popover, SelectionState state) {
        String old = MarkdownElement.BOX
                .in(state)
                .map(box ->
                        box.attributes().get("data-fence") + box.attributes().get("data-info"))
                .orElse("");
        TextField field = SourceForm.field(popover, "source.text", old);
        popover.addButtons(List.of(), "box.invalid", () -> {
            Matcher line =
                    FIRST_LINE.matcher(TextNormalizer.oneLine(field.getText()).strip());
            if (!line.matches()) {
                throw new IllegalArgumentException("The line would not open a box");
            }
            commands.setBoxLine(line.group(1), line.group(2));
        });
    }
}
