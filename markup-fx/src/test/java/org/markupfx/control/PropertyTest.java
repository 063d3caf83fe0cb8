package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.Alignment;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.Extension;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Format;
import org.markupfx.core.ListType;
import org.markupfx.core.Markdown;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RandomMarkdown;
import org.markupfx.core.RealMarkdown;
import org.markupfx.core.Sampling;
import org.markupfx.core.TableDirection;
import org.markupfx.core.TextCounts;
import org.markupfx.core.internal.bridge.Picture;
import org.markupfx.core.internal.bridge.PictureChange;

/** Seeded random documents and commands. {@code -Dmarkupfx.rounds=50} makes a long run. */
@Tag("one-javafx")
class PropertyTest extends EditorFixture {
    private record Step(String name, Consumer<MarkupEditorView> run) {}

    private int untouchedBlocks;

    /** A third of the documents have extensions and text styles, and another third also layout, embeds and the host's own markup. */
    private String documentFor(long seed) {
        allow(List.of(DocumentFormat.DEFAULT, RandomDocuments.OPEN, RandomDocuments.ALL)
                .get((int) (seed % 3)));
        return (seed % 3 == 2 ? RandomDocuments.withLayout(seed) : new RandomDocuments(seed, seed % 3 == 1)).next();
    }

    @Test
    @Tag("conversion")
    void anyDocumentSurvivesHtmlAndMarkdown() {
        RandomDocuments.seeds(225)
                .forEach(seed -> onFx(() -> {
                    editor.setHtml(documentFor(seed));
                    assertSurvivesSaving("seed " + seed);
                }));
    }

    private void assertSurvivesSaving(String history) {
        String html = editor.getHtml();
        editor.setHtml(html);
        assertThat(editor.getHtml()).as(history).isEqualTo(html);
        editor.setMarkdown(editor.getMarkdown());
        assertThat(editor.getHtml()).as(history).isEqualTo(html);
    }

    @Test
    void anyCommandsCanBeUndoneAndRedone() {
        RandomDocuments.seeds(150).forEach(seed -> onFx(() -> play(seed)));
    }

    @Test
    @Tag("conversion")
    void anyCommandsOnMarkdownReadBackAndLeaveTheRestAlone() {
        List<MarkupAction> actions = List.of(
                MarkupAction.KEY,
                MarkupAction.FOOTNOTE,
                MarkupAction.DETAILS,
                MarkupAction.FRONT_MATTER,
                MarkupAction.ALERT_NOTE,
                MarkupAction.ALERT_TIP);
        RandomDocuments.seeds(100)
                .forEach(seed -> onFx(() -> {
                    RandomMarkdown file = new RandomMarkdown(seed);
                    Random random = new Random(seed * 7919);
                    editor.setFormulasAllowed(seed % 2 == 0);
                    editor.setMarkdown(file.text());
                    js("window.loaded = MU.view.state.doc.children");
                    for (int i = 0; i < 3; i++) {
                        int size = (int) number("MU.view.state.doc.content.size");
                        int anchor = random.nextInt(size + 1);
                        editor.select(anchor, Math.min(size, anchor + (random.nextBoolean() ? 0 : random.nextInt(30))));
                        if (random.nextInt(3) == 0) {
                            editor.perform(pick(random, actions));
                        } else {
                            randomStep(random).run().accept(editor);
                        }
                    }
                    assertSavedAsEdited(file, "seed " + seed);
                }));
        assertThat(untouchedBlocks).as("blocks that no command changed").isPositive();
    }

    private void assertSavedAsEdited(RandomMarkdown file, String seed) {
        DocumentFormat format = editor.getDocumentFormat();
        String html = editor.getHtml();
        String saved = editor.getMarkdown();
        assertThat(format.clean(html)).as(seed).isEqualTo(html);
        // Source that has been cut in two, for one, means what it then reads as, with or without an original.
        assertThat(format.fromMarkdown(saved)).as(seed).isEqualTo(format.fromMarkdown(format.toMarkdown(html)));
        for (int i = 0; i < number("loaded.length"); i++) {
            if (js("MU.view.state.doc.children.includes(loaded[" + i + "])").equals(true)) {
                assertThat(saved).as(seed).contains(file.parts().get(i));
                untouchedBlocks++;
            }
        }
    }

    private void play(long seed) {
        Random random = new Random(seed * 7919);
        editor.setHtml(documentFor(seed));
        String start = editor.getHtml();
        String history = "";
        for (int i = 0; i < 15; i++) {
            int size = (int) number("MU.view.state.doc.content.size");
            int anchor = random.nextInt(size + 1);
            if (random.nextInt(4) > 0) {
                editor.select(anchor, random.nextBoolean() ? anchor : Math.min(size, anchor + random.nextInt(size)));
            }
            if (random.nextInt(25) == 0) {
                editor.selectAll();
            }
            // Not at every step, so that these also follow several edits at once.
            if ((seed + i) % 3 > 0) {
                assertThat(editor.takeSnapshot().getHtml()).as(history).isEqualTo(editor.getHtml());
                assertThat(editor.getTextCounts()).as(editor.getHtml()).isEqualTo(TextCounts.of(editor.getText()));
            }
            Step step = editor.isTextStylesAllowed() && random.nextInt(3) == 0
                    ? editor.isLayoutAllowed() && random.nextBoolean()
                            ? randomLayoutStep(random)
                            : randomOpenStep(random)
                    : randomStep(random);
            String before = editor.getHtml();
            history = "seed " + seed + ": " + step.name() + " at " + editor.getSelection() + " in " + before;
            step.run().accept(editor);
            assertThat(heard.errors).as(history).isEmpty();
            js("MU.view.state.doc.check()");
            assertThat(editor.getDocumentFormat().clean(editor.getHtml()))
                    .as(history)
                    .isEqualTo(editor.getHtml());
            if (step.name().matches("toggle.*|.*dent|align.*|merge|split|addRow.*|addColumn.*|clear")) {
                assertThat(letters(editor.getHtml())).as(history).isEqualTo(letters(before));
            }
        }
        String end = editor.getHtml();
        int undone = 0;
        for (; editor.getSelectionState().canUndo(); undone++) {
            editor.undo();
        }
        assertThat(editor.getHtml()).as("seed %d undone", seed).isEqualTo(start);
        for (; undone > 0; undone--) {
            editor.redo();
        }
        assertThat(editor.getHtml()).as("seed %d redone", seed).isEqualTo(end);
        assertSurvivesSaving(history);
    }

    private int[] letters(String html) {
        return editor.getDocumentFormat()
                .toText(html)
                .chars()
                .filter(c -> !Character.isWhitespace(c))
                .sorted()
                .toArray();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The forms' commands are given directly. */
    private Step randomLayoutStep(Random random) {
        Commands commands = editor.parts().engine.commands();
        Map<String, Map<String, String>> change = pick(
                random,
                List.of(
                        Map.of("paragraph", Map.of("line-height", "2", "margin-left", "")),
                        Map.of("paragraph", Map.of("margin-top", "0", "margin-bottom", "0")),
                        Map.of("page", Map.of("background-color", pick(random, List.of("", "#ffeecc")))),
                        Map.of("table", Map.of("width", "50%", "float", "right"), "row", Map.of("height", "30px")),
                        Map.of(
                                "column",
                                Map.of("width", pick(random, List.of("", "20%", "70px"))),
                                "cells",
                                Map.of("padding", "3px"))));
        Picture picture = new Picture(
                pick(random, List.of(Picture.Place.values())),
                40 * random.nextInt(2),
                pick(random, List.of("", "caption")));
        String html = RandomDocuments.withLayout(random.nextLong()).next();
        int nth = random.nextInt(3);
        return pick(
                random,
                List.of(
                        new Step("toggleLayout " + change, view -> commands.setLayouts(change)),
                        new Step("toggleLayout " + change, view -> commands.setLayouts(change)),
                        new Step("toggleLetters", view -> commands.setListStyle("upper-roman")),
                        new Step("pageBreak", view -> view.perform(MarkupAction.PAGE_BREAK)),
                        new Step("anchor", view -> commands.setAnchor("made-" + html.hashCode())),
                        new Step("paste " + html, view -> view.pasteHtml(html)),
                        new Step(
                                "tick",
                                view -> view.getElements(RandomDocuments.BOX)
                                        .forEach(box ->
                                                view.setElementAttribute(box, "data-done", nth == 0 ? null : ""))),
                        new Step(picture + " of image " + nth, view -> {
                            int at = (int) number(
                                    "(all => (MU.view.state.doc.descendants((node, pos) => void (node.type.name === 'image' && all.push(pos))), all[%d %% all.length] ?? -1))([])"
                                            .formatted(nth));
                            if (at >= 0) {
                                view.select(at, at + 1);
                                commands.updatePicture(new PictureChange("g.png", null, null, 120, picture));
                            }
                        })));
    }

    private Step randomOpenStep(Random random) {
        Extension extension = pick(random, RandomDocuments.OPEN.getExtensions());
        Map<String, String> attributes = extension.getAttributeNames().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> name.equals("data-kind") ? "warning" : "" + random.nextInt(3)));
        Color color = random.nextBoolean() ? Color.TEAL : null;
        return pick(
                random,
                List.of(
                        new Step("insert " + extension, view -> view.insertElement(extension, attributes)),
                        new Step(
                                "insert with text " + extension,
                                view -> view.insertElement(extension, attributes, " *a\n")),
                        new Step(
                                "update " + extension,
                                view -> view.getElements(extension)
                                        .forEach(each -> view.updateElement(each, attributes))),
                        new Step(
                                "remove",
                                view -> view.getSelectionState().getElements().forEach(view::removeElement)),
                        new Step("toggleColor", view -> view.setTextColor(color)),
                        new Step("toggleCell", view -> view.setCellBackground(color)),
                        new Step("toggleFont", view -> view.setFontFamily("A B, serif"))));
    }

    private Step randomStep(Random random) {
        Format format = pick(random, List.of(Format.values()));
        ParagraphStyle style = pick(random, List.of(ParagraphStyle.P, ParagraphStyle.H2, ParagraphStyle.PRE));
        ListType list = pick(random, List.of(ListType.values()));
        TableDirection side = pick(random, List.of(TableDirection.values()));
        KeyCode key = pick(random, List.of(KeyCode.ENTER, KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.TAB));
        boolean shift = key != KeyCode.DELETE && random.nextInt(3) == 0;
        String text = pick(random, List.of("x", " ", "a\n\nb", "\r\t\0"));
        String html = new RandomDocuments(random.nextLong(), true).next();
        Step press = new Step("key " + key + " " + shift, view -> {
            view.requestFocus();
            page(view).fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, false, false, false));
        });
        Step toggleList = new Step("toggleList " + list, view -> view.toggleList(list));
        return pick(
                random,
                List.of(
                        press,
                        press,
                        press,
                        press,
                        toggleList,
                        toggleList,
                        new Step("toggleFormat " + format, view -> view.toggleFormat(format)),
                        new Step("style " + style, view -> view.setParagraphStyle(style)),
                        new Step("indent", MarkupEditorView::indent),
                        new Step("up", view -> view.perform(MarkupAction.MOVE_UP)),
                        new Step("down", view -> view.perform(MarkupAction.MOVE_DOWN)),
                        new Step("narrow", view -> view.perform(MarkupAction.NARROW)),
                        new Step("restart", view -> view.perform(MarkupAction.RESTART_NUMBERING)),
                        new Step("continue", view -> view.perform(MarkupAction.CONTINUE_NUMBERING)),
                        new Step("quote", view -> view.perform(MarkupAction.QUOTE)),
                        new Step("outdent", MarkupEditorView::outdent),
                        new Step("outdent", MarkupEditorView::outdent),
                        new Step("clear", MarkupEditorView::clearFormatting),
                        new Step("align", view -> view.setAlignment(Alignment.RIGHT)),
                        new Step("toggleTask", MarkupEditorView::toggleTaskDone),
                        new Step("text " + text, view -> view.insertText(text)),
                        new Step("paste " + html, view -> view.pasteHtml(html)),
                        new Step("cut", MarkupEditorView::cut),
                        new Step("copy and paste", view -> {
                            Clipboard.getSystemClipboard().clear();
                            view.copy();
                            view.select(1, 1);
                            view.paste();
                        }),
                        new Step("rule", MarkupEditorView::insertHorizontalRule),
                        new Step("link", view -> view.insertLink("#a")),
                        new Step("unlink", MarkupEditorView::removeLink),
                        new Step("image", view -> view.insertImage("a.png", null)),
                        new Step("table", view -> view.insertTable(2, 2)),
                        new Step("addRow " + side, view -> view.addRow(side)),
                        new Step("addColumn " + side, view -> view.addColumn(side)),
                        new Step("deleteRow", MarkupEditorView::deleteRow),
                        new Step("deleteColumn", MarkupEditorView::deleteColumn),
                        new Step("deleteTable", MarkupEditorView::deleteTable),
                        new Step("header", MarkupEditorView::addHeader),
                        new Step("toggleHeaderRow", MarkupEditorView::toggleHeaderRow),
                        new Step("merge", MarkupEditorView::mergeCells),
                        new Step("split", MarkupEditorView::splitCell),
                        new Step("replace " + text, view -> {
                            view.search("a", FindDirection.FORWARD);
                            view.replaceMatch(text);
                            view.replaceAllMatches(text);
                        })));
    }

    @Test
    @Tag("conversion")
    void theCommonMarkSpecificationsExamplesComeBackTheSame() throws IOException {
        List<MatchResult> examples = RealMarkdown.specExamples();
        assertThat(examples).hasSizeGreaterThan(600);
        for (MatchResult example : Sampling.of(examples)) {
            onFx(() -> {
                editor.setMarkdown(example.group(1));
                // With no source to copy from.
                editor.setHtml(editor.getHtml());
                assertThat(Markdown.toHtml(editor.getMarkdown()))
                        .as(example.group(1))
                        .isEqualTo(Markdown.toHtml(example.group(1)));
                // Source shows its tags as well.
                if (!editor.getHtml().contains("markup-source")) {
                    assertThat(letters(editor.getHtml())).as(example.group(1)).isEqualTo(letters(example.group(2)));
                }
            });
        }
    }
}
