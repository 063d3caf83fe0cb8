package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.fxml.FXMLLoader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.support.EditorFixture;

class FxmlTest extends EditorFixture {
    @ParameterizedTest
    @CsvSource({
        "baseDirectory='@my%20images', my images",
        "baseDirectory='@my images', my images",
        "html='a' baseDirectory='@.', ''",
        "editable='false' baseDirectory='FOLDER/b c', b c"
    })
    void fxmlSetsTheBaseDirectory(String attributes, String expected, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.fxml"),
                "<?import org.markupfx.control.*?><MarkupEditorView zoom='2' "
                        + attributes.replace("FOLDER", folder.toString()) + "/>");
        MarkupEditorView made = new FXMLLoader(file.toUri().toURL()).load();
        assertThat(made.getBaseDirectory()).isEqualTo(folder.resolve(expected));
        assertThat(made.getZoom()).isEqualTo(2);
    }
}
