package org.markupfx.demo.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.Label;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.HtmlFiles;

/** Opening and saving, with a warning about what the editor cannot keep. */
public final class Saving {
    private Saving() {}

    public static void open(MarkupEditorView editor, Path file, Label warning) throws IOException {
        editor.setDelegate(new MarkupDelegate() {
            @Override
            public void markupContentDropped(MarkupEditorView view, Map<DroppedContent, Integer> dropped) {
                warning.setText("Not kept: " + dropped.keySet());
            }
        });

        editor.setBaseDirectory(file.toAbsolutePath().getParent());
        editor.setLocalImagesAllowed(true);
        editor.setHtml(HtmlFiles.read(file));
    }

    public static void save(MarkupEditorView editor, Path file) throws IOException {
        HtmlFiles.write(file, editor.getHtml());
        editor.markSaved();
    }
}
