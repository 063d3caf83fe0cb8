package org.markupfx.control.internal.chrome.look;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignFIkonHandler;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.core.internal.files.PrivateFile;

/** Icons from Ikonli's font. Its own FontIcon finds fonts through service files, which shaded jars tend to lose. */
public final class Icons {
    private static final double SIZE = 18;
    private static final @Nullable Font FONT = load();

    private Icons() {}

    private static @Nullable Font load() {
        try (InputStream resource = new MaterialDesignFIkonHandler().getFontResourceAsStream()) {
            return load(resource.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From a stream, JavaFX makes a temporary file of its own, which each killed process leaves behind for good. */
    private static @Nullable Font load(byte[] font) {
        Font loaded = null;
        try {
            File file = PrivateFile.write(font, ".ttf", PageAssets.standard().folders())
                    .path()
                    .toFile();
            file.deleteOnExit();
            // JavaFX takes the path as it stands, and undoes no escapes.
            loaded = Font.loadFont("file:" + file, SIZE);
        } catch (IOException nowhere) {
            Delegate.LOG.warn("The icons may be missing, as their font needs a file: {}", nowhere.getMessage());
        }
        return loaded != null ? loaded : Font.loadFont(new ByteArrayInputStream(font), SIZE);
    }

    public static Node create(Ikon ikon) {
        Text glyph = new Text(Character.toString(ikon.getCode()));
        glyph.getStyleClass().add("markup-icon");
        // Bound, or the theme's font would be inherited over it.
        glyph.fontProperty().bind(new SimpleObjectProperty<>(FONT));
        return glyph;
    }

    /**
     * Draws a button's icon in the colour of its text, which every theme sets. It also gets the button's name: a menu button's
     * label would otherwise be read as the icon's character.
     */
    public static void followText(Labeled button) {
        if (button.getGraphic() instanceof Text glyph && glyph.getStyleClass().contains("markup-icon")) {
            glyph.fillProperty().bind(button.textFillProperty());
            glyph.accessibleTextProperty().bind(button.accessibleTextProperty());
        }
    }
}
