package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.function.Supplier;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.html.HtmlRenderer;
import org.markupfx.core.internal.LibraryRequirement;

/** Checks commonmark, and tries each extension with it. That is cheap, as the conversion that follows loads the same classes. */
public final class CommonmarkCheck {
    private static final String OLDEST = "0.31.0";
    private static final LibraryRequirement COMMONMARK = new LibraryRequirement(
            "commonmark", OLDEST, "org.commonmark:commonmark", "org.commonmark", () -> Node.class);

    private CommonmarkCheck() {}

    public static void run() {
        COMMONMARK.check(() -> LinkInfo.class.getMethod("text", Scanner.class));
        check("autolink", () -> AutolinkExtension.class, () -> render(AutolinkExtension.create(), "www.a.org a@b.org"));
        check(
                "footnotes",
                () -> FootnotesExtension.class,
                () -> render(FootnotesExtension.create(), "[^a]\n\n[^a]: b"));
        check(
                "gfm-strikethrough",
                () -> StrikethroughExtension.class,
                () -> render(StrikethroughExtension.create(), "~~a~~"));
        check("gfm-tables", () -> TablesExtension.class, () -> render(TablesExtension.create(), "|a|\n|-|\n|b|"));
        check(
                "task-list-items",
                () -> TaskListItemsExtension.class,
                () -> render(TaskListItemsExtension.create(), "- [x] a"));
    }

    private static void check(String name, Supplier<Class<?>> anyClass, LibraryRequirement.Probe trial) {
        LibraryRequirement extension = new LibraryRequirement(
                "commonmark-ext-" + name,
                OLDEST,
                "org.commonmark:commonmark-ext-" + name,
                "org.commonmark.ext." + name.replace('-', '.'),
                anyClass);
        extension.find();
        LibraryRequirement.tryTogether(List.of(COMMONMARK, extension), trial);
    }

    private static String render(Extension extension, String markdown) {
        Node tree = Parser.builder()
                .extensions(List.of(extension))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .build()
                .parse(markdown);
        return HtmlRenderer.builder().extensions(List.of(extension)).build().render(tree);
    }
}
