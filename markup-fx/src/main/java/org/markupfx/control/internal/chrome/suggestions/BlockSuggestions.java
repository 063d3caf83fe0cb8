package org.markupfx.control.internal.chrome.suggestions;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.dialogs.SuggestionList;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;

/** What a slash offers: the actions that make a block or insert something, among those that the host offers and that apply. */
record BlockSuggestions(EditorActions actions, Commands commands) {
    private static final Map<MarkupAction, Ikon> ICONS = new LinkedHashMap<>();

    static {
        ICONS.put(MarkupAction.HEADING_1, MaterialDesignF.FORMAT_HEADER_1);
        ICONS.put(MarkupAction.HEADING_2, MaterialDesignF.FORMAT_HEADER_2);
        ICONS.put(MarkupAction.HEADING_3, MaterialDesignF.FORMAT_HEADER_3);
        ICONS.put(MarkupAction.BULLET_LIST, MaterialDesignF.FORMAT_LIST_BULLETED);
        ICONS.put(MarkupAction.NUMBER_LIST, MaterialDesignF.FORMAT_LIST_NUMBERED);
        ICONS.put(MarkupAction.TASK_LIST, MaterialDesignF.FORMAT_LIST_CHECKS);
        ICONS.put(MarkupAction.TABLE, MaterialDesignT.TABLE);
        ICONS.put(MarkupAction.IMAGE, MaterialDesignI.IMAGE_OUTLINE);
        ICONS.put(MarkupAction.QUOTE, MaterialDesignF.FORMAT_QUOTE_CLOSE);
        ICONS.put(MarkupAction.CODE_BLOCK, MaterialDesignC.CODE_BRACES);
        ICONS.put(MarkupAction.HORIZONTAL_RULE, MaterialDesignM.MINUS);
        ICONS.put(MarkupAction.FOOTNOTE, MaterialDesignF.FORMAT_ANNOTATION_PLUS);
        ICONS.put(MarkupAction.LINK, MaterialDesignL.LINK_VARIANT);
        ICONS.put(MarkupAction.FORMULA_BLOCK, MaterialDesignF.FUNCTION_VARIANT);
        ICONS.put(MarkupAction.FORMULA, MaterialDesignF.FUNCTION_VARIANT);
        ICONS.put(MarkupAction.DETAILS, MaterialDesignC.CHEVRON_DOWN);
        ICONS.put(MarkupAction.ALERT_NOTE, MaterialDesignI.INFORMATION_OUTLINE);
        ICONS.put(MarkupAction.ALERT_WARNING, MaterialDesignI.INFORMATION_OUTLINE);
        ICONS.put(MarkupAction.ALERT_TIP, MaterialDesignI.INFORMATION_OUTLINE);
        ICONS.put(MarkupAction.ALERT_IMPORTANT, MaterialDesignI.INFORMATION_OUTLINE);
        ICONS.put(MarkupAction.ALERT_CAUTION, MaterialDesignI.INFORMATION_OUTLINE);
        ICONS.put(MarkupAction.FRONT_MATTER, MaterialDesignC.CODE_BRACES);
        ICONS.put(MarkupAction.HEADING_4, MaterialDesignF.FORMAT_HEADER_4);
        ICONS.put(MarkupAction.HEADING_5, MaterialDesignF.FORMAT_HEADER_5);
        ICONS.put(MarkupAction.HEADING_6, MaterialDesignF.FORMAT_HEADER_6);
        ICONS.put(MarkupAction.PARAGRAPH, MaterialDesignF.FORMAT_PILCROW);
    }

    List<SuggestionList.Row> matching(String query) {
        List<SuggestionList.Row> rows = new ArrayList<>();
        // An action that is already on is left out, because choosing it would switch it off.
        ICONS.forEach((which, icon) -> actions.find(which)
                .filter(action -> action.enabled().getAsBoolean() && !action.isSelected() && matches(action, query))
                .ifPresent(
                        action -> rows.add(new SuggestionList.Row(action.label(), "", () -> Icons.create(icon), () -> {
                            commands.deleteSuggestionQuery();
                            action.perform();
                        }))));
        return rows;
    }

    /** By the start of any word of its label or of its English name, and "h2" for the second heading. */
    private static boolean matches(Action action, String query) {
        String names = String.join(
                " ",
                "",
                action.label(),
                action.name().replace('-', ' '),
                action.name().replace("heading-", "h"));
        return folded(names).contains(" " + folded(query));
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
