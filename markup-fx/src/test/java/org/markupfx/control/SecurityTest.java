package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.RandomDocuments;

class SecurityTest extends EditorFixture {
    private static final String HOSTILE = """
            <script>ran()</script><img src=none onerror=ran()><svg onload=ran()><script>ran()</script></svg>
            <iframe src="javascript:top.ran()" srcdoc="<script>top.ran()</script>"></iframe><details open ontoggle=ran()>x</details>
            <a href=" jav&#x09;ascript:ran()" target=_blank>link</a><math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=none onerror=ran()&gt;">
            <noscript><p title="</noscript><img src=none onerror=ran()>"></noscript><meta http-equiv=refresh content="0;about:blank"><base href="about:blank">
            <h1 id=MU>a</h1><h1 id=markupTokenize>b</h1><form action="javascript:ran()"><input autofocus onfocus=ran()></form>
            """;

    @Test
    void noDocumentRunsScript() {
        Object location = js("window.runs = 0; window.ran = () => runs++; location.href");
        for (Consumer<String> way : List.<Consumer<String>>of(
                editor::setHtml, editor::pasteHtml, html -> editor.setMarkdown(html + "\n\n[a](javascript:ran())"))) {
            onFx(() -> way.accept(HOSTILE));
            await(() -> assertThat(count(".markup-image:not(.markup-image-missing)"))
                    .isZero());
            Element saved = Jsoup.parse(fx(editor::getHtml)).body();
            assertThat(saved.select("*").stream().map(Element::normalName))
                    .isSubsetOf("body", "p", "h1", "img", "table", "tbody", "tr", "td", "pre", "code");
            assertThat(saved.select("[^on], [href]")).isEmpty();
        }
        assertThat(js("runs + location.href")).isEqualTo("0" + location);
        assertThat(fx(() -> new MarkupEditorView(HOSTILE).getHtml()))
                .as("before it is ready")
                .doesNotContain("<script", "<svg", "<iframe");
    }

    @Test
    void noDocumentRunsScriptThroughAnExtensionOrAStyle() {
        allow(RandomDocuments.OPEN);
        js("window.runs = 0; window.ran = () => runs++");
        String hostile = HOSTILE + """
                <a class=mention href="javascript:ran()" onmouseover=ran()><img src=none onerror=ran()>a</a>
                <span class=field data-name='"><img src=none onerror=ran()>' onclick=ran() style="background: url(javascript:ran())"></span>
                <script data-markupfx-atom=card>ran()</script><iframe data-markupfx=callout src="javascript:top.ran()"></iframe>
                <div data-markupfx=region id=r class='a" onclick="ran()' onclick=ran() data-prompt='"><img src=none onerror=ran()>'></div>
                <font face='a"><img src=none onerror=ran()>' color='red; background: url(none)'>b</font>

                c <span class=field data-name='"><img src=none onerror=ran()>'></span>""";
        for (Consumer<String> way :
                List.<Consumer<String>>of(editor::setHtml, editor::pasteHtml, editor::setMarkdown)) {
            onFx(() -> way.accept(hostile));
            await(() -> assertThat(count(".markup-image:not(.markup-image-missing)"))
                    .isZero());
            js("MU.view.dom.querySelectorAll('*').forEach(each => each.click())");
            Element saved = Jsoup.parse(fx(editor::getHtml)).body();
            assertThat(saved.select(".field, .mention")).isNotEmpty();
            assertThat(saved.select("[^on], [href], script, iframe, svg, [style*=url]"))
                    .isEmpty();
        }
        assertThat(number("runs")).isZero();
    }

    @Test
    void noDocumentRunsScriptThroughLayoutAnEmbedOrAdoption() {
        allow(RandomDocuments.ALL);
        js("window.runs = 0; window.ran = () => runs++");
        String hostile = """
    <!-- about "><img src=none onerror=ran()> --><input type=checkbox onclick=ran()><!--"><img src=none onerror=ran()>-->
    <p style="position: fixed; inset: 0; z-index: 9; width: expression(ran()); margin: url(javascript:ran()); border: 1px solid url(none)">a</p>
    <a name='"><img src=none onerror=ran()>'></a><a name=MU></a><figure onclick=ran()><img src=none onerror=ran()><figcaption>b</figcaption></figure>
    <video src=javascript:ran() onerror=ran()></video><iframe src="data:text/html,<script>top.ran()</script>"></iframe>
    <iframe src="https://example.invalid/&quot; onload=&quot;ran()" srcdoc="<script>top.ran()</script>" sandbox="allow-top-navigation" onload=ran()></iframe>
    <object data=javascript:ran()></object><embed src=javascript:ran()><table background=javascript:ran() width='1"onclick="ran()'><td>c</table>
    """ + HOSTILE;
        for (Consumer<String> way :
                List.<Consumer<String>>of(editor::setHtml, editor::pasteHtml, editor::setMarkdown)) {
            onFx(() -> way.accept(hostile));
            js("MU.view.dom.querySelectorAll('*').forEach(each => each.click())");
            assertThat(count("iframe, video, audio, object, embed, input")).isZero();
            for (String html : fx(() -> List.of(editor.getHtml(), editor.exportPage(), editor.exportFragment()))) {
                assertThat(
                                Jsoup.parse(html)
                                        .body()
                                        .select(
                                                "[^on], script, svg, [srcdoc], [src^=javascript], [src^=data:text], [style~=url|position|expression], iframe:not([sandbox]), [sandbox*=top-nav]"))
                        .isEmpty();
            }
        }
        assertThat(number("runs")).isZero();
        assertThat(js("typeof MU.view")).isEqualTo("object");
    }

    @Test
    void thePolicyStopsScriptThatGotIntoThePage() {
        js("window.runs = 0; window.blocked = 0; addEventListener('securitypolicyviolation', () => blocked++);"
                + "document.body.insertAdjacentHTML('beforeend', '<img src=\"data:,\" onerror=\"runs++\">');"
                + "document.body.append(Object.assign(document.createElement('script'), { text: 'runs++' }))");
        await(() -> assertThat(number("blocked")).isGreaterThanOrEqualTo(2));
        assertThat(number("runs")).isZero();
        assertThat(js("String(open('about:blank'))")).isEqualTo("null");
    }

    @Test
    void theBridgeHasOnlyItsOwnMethodsAndIsNotAGlobal() {
        assertThat(EnginePage.Bridge.class.getDeclaredMethods())
                .filteredOn(method -> java.lang.reflect.Modifier.isPublic(method.getModifiers()))
                .extracting("name")
                .containsExactlyInAnyOrder("post", "defineFont", "shape", "takeFonts", "reset");
        assertThat(js("Object.keys(window).filter(name => name.includes('Markup') || window[name]?.post).join()"))
                .isEqualTo("");
    }

    @Test
    void theHostCanAllowAScheme() {
        String link = "<p><a href=\"notes://1\">a</a></p>";
        load(link);
        expect("<p>a</p>");
        onFx(() -> editor.getLinkSchemes().add("notes"));
        load(link);
        onFx(() -> editor.setMarkdown(editor.getMarkdown()));
        expect(link);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutRemoteImagesNoRequestIsMade(boolean allowsAll, @TempDir Path folder) throws IOException {
        allow(allowsAll ? RandomDocuments.ALL : DocumentFormat.DEFAULT);
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        try {
            String base = "http://127.0.0.1:" + server.getAddress().getPort();
            String html =
                    "<link rel=stylesheet href=@/css><p style='background:url(@/style)'><img src=\"@/image\" srcset=\"@/set 2x\"><img src='jar:@/a.jar!/b.png'><video src=@/video poster=@/poster autoplay></video><audio src=@/audio></audio><iframe src=@/frame></iframe>"
                            .replace("@", base);
            onFx(() -> {
                editor.setRemoteImagesAllowed(false);
                editor.setHtml(html);
                editor.pasteHtml(html);
                Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.HTML, "<img src=\"" + base + "/clipboard\">"));
                editor.paste();
                editor.selectAll();
                editor.copy();
                editor.setMarkdown(editor.getMarkdown());
                editor.exportHtml(folder.resolve("page.html"));
                editor.select(1, 2);
                editor.perform(MarkupAction.IMAGE);
                assertThat(editor.getHtml()).contains(base + "/image");
            });
            Fx.awaitLayout(stage.getScene());
            // A request that is allowed shows that the server hears, and comes after any that leaked.
            load("<p><img src=\"" + base + "/allowed\"></p>");
            onFx(() -> editor.setRemoteImagesAllowed(true));
            await(() -> assertThat(requests).contains("/allowed"));
            assertThat(requests).containsOnly("/allowed");
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = ';',
            value = {
                "64 MB;xxxxxxxx;8400000",
                "200,000 blocks;<p>x;200001",
                "nesting 200;<blockquote>;100000",
                "100,000 cells;<table><td colspan=500 rowspan=500>;1"
            })
    void aLimitLeavesDocumentAndHistoryIntact(String limit, String part, int times) {
        String html = part.repeat(times);
        load("<p>a|</p>");
        onFx(() -> {
            editor.insertText("b");
            assertThatThrownBy(() -> editor.setHtml(html))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(limit);
            editor.pasteHtml(html);
        });
        assertThat(heard.takeErrors()).singleElement().asString().contains("LIMIT", limit);
        expect("<p>ab|</p>");
        onFx(editor::undo);
        expect("<p>a|</p>");
    }

    @Test
    void editingCannotMakeADocumentThatWouldNotOpen() {
        onFx(() -> {
            editor.setHtml("<blockquote>".repeat(199) + "a");
            editor.indent();
            editor.indent();
            editor.setMarkdown(editor.getMarkdown());
            assertThat(editor.getSelectionState().getIndentation()).isEqualTo(200);
        });
        assertThat(heard.takeErrors()).singleElement().asString().contains("nesting 200");
    }
}
