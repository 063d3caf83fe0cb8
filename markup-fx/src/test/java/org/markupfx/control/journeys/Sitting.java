package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.support.Recorder;

/** One person at one editor. It takes steps, and runs every check after each. */
final class Sitting implements AutoCloseable {
    final String name;
    final MarkupEditorView editor;
    final Page page;
    final Recorder heard;
    /** The editor's base directory, with the pictures and the saved files. */
    final Path folder;
    /** Whether the open document is saved as Markdown or as HTML. */
    boolean isMarkdown;
    /** What the open document would have been saved as before any edit. */
    String opened = "";

    private final List<Check> checks = Check.all();
    private final List<String> taken = new ArrayList<>();

    Sitting(String name, MarkupEditorView editor, Recorder heard, Path folder) {
        this.name = name;
        this.editor = editor;
        this.heard = heard;
        this.folder = folder;
        page = new Page(editor);
    }

    void take(Step... steps) {
        for (Step step : steps) {
            taken.add(step.name());
            String doing = "the step";
            String before = html();
            String selection = selection();
            try {
                page.pause();
                step.action().run(this);
                page.awaitLayout();
                boolean changed = !selection().equals(selection) || !html().equals(before);
                for (Check check : checks) {
                    doing = check.getClass().getSimpleName();
                    check.verify(this, step.showsCaret() && changed);
                }
            } catch (Exception | AssertionError e) {
                throw new AssertionError(report(doing, e, before, selection), e);
            }
        }
    }

    private String report(String doing, Throwable failure, String before, String selection) {
        String steps = IntStream.range(0, taken.size())
                .mapToObj(i -> "%3d. %s".formatted(i + 1, taken.get(i)))
                .collect(Collectors.joining("\n"));
        return "%s, step %d (%s): %s failed: %s\nThe steps so far:\n%s\nBefore the last, the selection was %s in\n%.20000s"
                .formatted(
                        name,
                        taken.size(),
                        taken.get(taken.size() - 1),
                        doing,
                        failure instanceof AssertionError ? failure.getMessage().strip() : failure,
                        steps,
                        selection,
                        before);
    }

    /** The document as the page has it, which Java's copy must agree with. */
    void assertEveryCheckHasApplied() {
        assertThat(checks).isNotEmpty().allMatch(Check::hasApplied);
    }

    String html() {
        return page.html();
    }

    String selection() {
        // WebKit announces a moved caret late, and this call catches up with it.
        fx(editor::getSelection);
        return page.ask(String.class, "selection");
    }

    /** What the host would write to the open document's file. */
    String saved() {
        return fx(isMarkdown ? editor::getMarkdown : editor::getHtml);
    }

    @Override
    public void close() {
        checks.forEach(Check::close);
    }
}
