package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.EditorFixture;

class CurrentDocumentTest extends EditorFixture {
    @Test
    void markdownModeFollowsTheKindOfFile(@TempDir Path folder) throws IOException {
        FileContent notes = DocumentReader.read(Files.writeString(folder.resolve("a.md"), "::: tip\na\n:::\n"), null);
        FileContent page = DocumentReader.read(Files.writeString(folder.resolve("a.html"), "<p>a</p>"), null);
        onFx(() -> {
            CurrentDocument document = new CurrentDocument(editor, folder);
            document.open(notes, new BackgroundTasks());
            String withBox = editor.getHtml();
            assertThat(withBox).contains("md:box");
            document.markSaved(page, false);
            assertThat(editor.isMarkdownMode()).isFalse();
            document.snapshotFor(FileKind.MARKDOWN);
            assertThat(editor.isMarkdownMode()).isFalse();
            document.markSaved(notes, false);
            assertThat(editor.isMarkdownMode()).isTrue();
            document.start("", null);
            assertThat(editor.isMarkdownMode()).isFalse();

            document.recover(withBox, FileContent.unread(notes.file(), FileVersion.MISSING), folder);
            assertThat(editor.getHtml()).isEqualTo(withBox);
            assertThat(editor.isMarkdownMode()).isTrue();
        });
    }
}
