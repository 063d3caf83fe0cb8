package org.markupfx.control.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Screenshot;
import org.markupfx.core.Patience;

class LibreOfficeCheck extends ProgramCheck {
    private static final String SETTINGS = """
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
            <item oor:path="/org.openoffice.Office.Common/Misc"><prop oor:name="ShowTipOfTheDay"><value>false</value></prop></item>
            <item oor:path="/org.openoffice.Setup/Product"><prop oor:name="ooSetupLastVersion"><value>99.0</value></prop></item>
            </oor:items>""";
    private static final String FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
             xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
             office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.%1$s">
            <office:body><office:%1$s>%2$s</office:%1$s></office:body></office:document>""";

    private Path file;

    private RealProgram open(String name, String kind, String body) throws IOException {
        file = Files.writeString(home.resolve(name), FILE.formatted(kind, body));
        Files.writeString(
                Files.createDirectories(home.resolve("profile/user")).resolve("registrymodifications.xcu"), SETTINGS);
        return new RealProgram(
                home,
                name,
                List.of(
                        "soffice",
                        "--nologo",
                        "--norestore",
                        "-env:UserInstallation=" + home.resolve("profile").toUri(),
                        file.toString()));
    }

    private Element savedWith(RealProgram office, String text) throws IOException {
        Patience.repeating("a saved file with " + text, () -> office.press("ctrl+s"), () -> {
            String saved = Files.exists(file) ? Files.readString(file) : "";
            return saved.contains(text) && saved.contains("</office:document>");
        });
        return Jsoup.parse(Files.readString(file), Parser.xmlParser());
    }

    private static List<String> lines(Element saved, String selector) {
        return saved.select(selector).stream()
                .map(line -> line.wholeText().replace('\u00a0', ' ').strip())
                .toList();
    }

    @Test
    void writer() throws Exception {
        try (RealProgram writer =
                open("letter.fodt", "text", "<text:p>Plain<text:tab/>words 😀 here and there</text:p>")) {
            load("<p>a |z</p>");
            pasteFrom(() -> writer.press("ctrl+Home ctrl+shift+Right ctrl+shift+Right ctrl+c"));
            expect("<p>a Plain\twords |z</p>");

            png(home.resolve("a.png"), 40, 30);
            onFx(() -> editor.setBaseDirectory(home));
            load(SAMPLE + "<p><img src=\"a.png\"></p>");
            pressInEditor("ctrl+a ctrl+c");
            writer.press("ctrl+a Delete ctrl+v");
            Element saved = savedWith(writer, "first");
            Screenshot.save("writer");
            assertThat(lines(saved, "text|h, text|p"))
                    .containsSubsequence(
                            "Plan 😀", "one  two bold", "", "☑ done", "☐ open", "first", "a", "b", "1", "2", "end");
            assertThat(saved.select("style|table-cell-properties").toString()).contains("solid");
            assertThat(saved.select("office|binary-data")).hasSize(1);

            load("<p>a |two words |z</p>");
            pressInEditor("ctrl+c");
            writer.press("ctrl+End Return x y Left ctrl+v");
            assertThat(lines(savedWith(writer, "two words"), "text|p"))
                    .anyMatch(line -> line.equalsIgnoreCase("xtwo words y"));

            load("<p>|take <strong>this é😀</strong> along|</p>");
            pressInEditor("shift");
            RealProgram.drag(point(3), new Point2D(1150, 500));
            assertThat(savedWith(writer, "along").select("text|span").eachText())
                    .contains("this é😀");
        }
    }

    @Test
    void calc() throws Exception {
        String cell = "<table:table-cell office:value-type=\"float\" office:value=\"%d\"/>";
        String row = "<table:table-row>" + cell.formatted(3) + cell.formatted(4) + "</table:table-row>";
        try (RealProgram calc = open("sheet.fods", "spreadsheet", "<table:table>" + row + "</table:table>")) {
            load("<p>a |z</p>");
            pasteFrom(() -> calc.press("ctrl+Home ctrl+c"));
            expect("<p>a 3|z</p>");

            load("<table><tr><td><p>|</p></td><td><p></p></td></tr></table>");
            pasteFrom(() -> calc.press("ctrl+Home shift+Right ctrl+c"));
            pressInEditor("ctrl+z ctrl+shift+v");
            expect("<table><tr><td><p>3</p></td><td><p>4</p></td></tr></table>");

            load(SAMPLE.replaceAll(".*(<table>.*</table>).*", "$1"));
            pressInEditor("ctrl+a ctrl+c");
            calc.press("ctrl+Home Down ctrl+v");
            Desktop.answer("Import Options", "Return");
            Element saved = savedWith(calc, ">b<");
            Screenshot.save("calc");
            assertThat(saved.select("table|table-row").eachText()).containsExactly("3 4", "a b", "1 2");
            assertThat(saved.select("table|table-row")
                            .get(2)
                            .select("table|table-cell")
                            .eachAttr("office:value"))
                    .containsExactly("1", "2");
        }
    }
}
