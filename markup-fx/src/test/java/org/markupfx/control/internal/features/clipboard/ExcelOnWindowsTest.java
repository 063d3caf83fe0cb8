package org.markupfx.control.internal.features.clipboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.html.HtmlCleaner;

class ExcelOnWindowsTest {
    /** As WinHTMLCodec gives it: from within the table, and without the head. */
    private static final String FRAGMENT =
            "\r\n <col width=64 span=2>\r\n <tr height=20>\r\n  <td class=xl65>a</td>\r\n  <td>b</td>\r\n </tr>\r\n";

    private static final String PAGE =
            "<html><head><style><!--.xl65\r\n\t{font-weight:700;}--></style></head><body><table><!--StartFragment-->%s<!--EndFragment--></table></body></html>";

    private static String pasted(Supplier<Optional<String>> whole) {
        return fx(() -> {
            Clipboard clipboard = Clipboard.getSystemClipboard();
            clipboard.setContent(Map.of(DataFormat.HTML, FRAGMENT, DataFormat.PLAIN_TEXT, "a\tb\r\n"));
            Transfer transfer = new ClipboardReader(OperatingSystem.WINDOWS, () -> false, whole)
                    .read(clipboard, false)
                    .orElseThrow();
            return HtmlCleaner.forPasting()
                    .read(transfer.getHtml().orElseThrow())
                    .html();
        });
    }

    @Test
    void formatsComeFromTheWholePageIfThatIsTheSameCopy() {
        String plain = "<table><tr><td><p>a</p></td><td><p>b</p></td></tr></table>";
        assertThat(pasted(() -> Optional.of(PAGE.formatted(FRAGMENT))))
                .isEqualTo(plain.replace(">a<", "><strong>a</strong><"));
        assertThat(pasted(() -> Optional.of(PAGE.formatted("<tr><td>other")))).isEqualTo(plain);
        assertThat(pasted(Optional::empty)).isEqualTo(plain);
    }
}
