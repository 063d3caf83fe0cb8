package org.markupfx.control.internal.chrome.look;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignFIkonHandler;

/** Icons from Ikonli's font. Its own FontIcon finds fonts through service files, which shaded jars tend to lose. */
public final class Icons {
    private static final double SIZE = 18;
    private static final Font FONT = load();

    private Icons() {}

    private static Font load() {
        try (InputStream font = new MaterialDesignFIkonHandler().getFontResourceAsStream()) {
            return Font.loadFont(font, SIZE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Node create(Ikon ikon) {
        Text glyph = new Text(Character.toString(ikon.getCode()));
        glyph.getStyleClass().add("markup-icon");
        // Bound, or the theme's font would be inherited over it.
        glyph.fontProperty().bind(new SimpleObjectProperty<>(FONT));
        return glyph;
    }

    /** Draws a button's icon in the colour of its text, which every theme sets. */
    public static void followText(Labeled button) {
        if (button.getGraphic() instanceof Text glyph && glyph.getStyleClass().contains("markup-icon")) {
            glyph.fillProperty().bind(button.textFillProperty());
        }
    }
}
