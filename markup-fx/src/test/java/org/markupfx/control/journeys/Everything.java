package org.markupfx.control.journeys;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.WritingAid;
import org.markupfx.core.Extension;
import org.markupfx.core.SpellChecker;
import org.markupfx.core.Suggestion;
import org.markupfx.core.ToolbarContents;

/** Switches on all that a host can. A new feature that is off by default is added here. */
final class Everything {
    private static final Extension MENTION =
            Extension.inlineAtom("mention", "span").attribute("data-team").build();

    /** Knows every word but a few slips. */
    private static final class Slips implements SpellChecker {
        private static final Map<String, String> MEANT =
                Map.of("recieved", "received", "seperate", "separate", "Wensday", "Wednesday", "adress", "address");

        @Override
        public boolean isCorrect(String word) {
            return !MEANT.containsKey(word.replace(".", ""));
        }

        @Override
        public List<String> suggest(String word) {
            return Stream.ofNullable(MEANT.get(word.replace(".", ""))).toList();
        }
    }

    private Everything() {}

    /** What an editor needs to open the journeys' documents. */
    static MarkupEditorView switchOnFormats(MarkupEditorView editor) {
        editor.setTextStylesAllowed(true);
        editor.setFormulasAllowed(true);
        editor.setRegionsAllowed(true);
        editor.setLayoutAllowed(true);
        editor.setEmbedsAllowed(true);
        editor.setRemoteImagesAllowed(false);
        editor.getExtensions().add(MENTION);
        return editor;
    }

    static MarkupEditorView newEditor(Path folder) {
        MarkupEditorView editor = switchOnFormats(new MarkupEditorView());
        editor.setBaseDirectory(folder);
        editor.setLocalImagesAllowed(true);
        editor.setSourceViewAllowed(true);
        editor.setPromptText("Write here");
        editor.setToolbarContents(ToolbarContents.builder()
                .group(ToolbarContents.Group.CORRECTION, true)
                .build());
        editor.getWritingAids().addAll(EnumSet.allOf(WritingAid.class));
        editor.getSpellCheckers().add(new Slips());
        editor.getSuggestionProviders().put('@', query -> CompletableFuture.completedFuture(teams(query)));
        return editor;
    }

    private static List<Suggestion> teams(String query) {
        return Stream.of("survey", "workshop")
                .filter(team -> team.startsWith(query))
                .map(team -> Suggestion.ofAtom(team, MENTION, Map.of("data-team", team), "@" + team))
                .toList();
    }
}
