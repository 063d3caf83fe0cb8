package org.markupfx.control.internal.features.settings;

import java.util.List;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.paint.Color;

/** What the controls for text styles offer. */
public final class StyleChoices {
    /** Rows of eight: greys, and then dark, strong and light shades of the same hues. */
    private static final String COLORS = """
            #000000 #434343 #666666 #999999 #bbbbbb #d9d9d9 #efefef #ffffff
            #8c1d18 #8a4500 #7a5c00 #1d5c2e #0b5c5c #12407f #4f2a87 #861d57
            #d92b21 #e8770e #f5c400 #2e9e4b #149c9c #1a66d2 #8347d6 #d6338b
            #fbd0cd #fddcb8 #fff2a1 #cdeed3 #c5eeee #cfe1fb #e3d4f9 #fad0e6""";

    public final UsedColors used = new UsedColors();
    public final ObservableList<Color> palette = NonNullCollections.list(
            "palette", Stream.of(COLORS.split("\\s")).map(Color::web).toList());
    /** Families that a reader elsewhere is likely to have too. */
    public final ObservableList<String> fontFamilies = NonNullCollections.list(
            "fontFamilies",
            List.of(
                    "Arial",
                    "Courier New",
                    "Georgia",
                    "Times New Roman",
                    "Verdana",
                    "sans-serif",
                    "serif",
                    "monospace"));

    public final ObservableList<String> fontSizes = NonNullCollections.list(
            "fontSizes",
            List.of(
                    "8pt", "9pt", "10pt", "11pt", "12pt", "14pt", "16pt", "18pt", "20pt", "24pt", "28pt", "36pt",
                    "48pt"));
}
