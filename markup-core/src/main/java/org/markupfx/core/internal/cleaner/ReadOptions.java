package org.markupfx.core.internal.cleaner;

import java.util.Optional;
import java.util.function.Function;
import org.markupfx.core.internal.html.FormatRules;

/**
 * What the readers need to know about the whole of the input.
 *
 * @param images gives the source to keep for an image, or nothing to drop it
 * @param isEditorHtml whether it is in the editor's own form, in which every space and break in a paragraph is content
 * @param isOurPage whether it is a whole page that the editor has written
 * @param isPaste whether another program has copied it
 * @param isSpreadsheet whether it is cells of a spreadsheet, whose writer saw a grid that the HTML does not have
 * @param isQuirks whether it is a page without a doctype, which browsers lay out as they once did
 */
record ReadOptions(
        FormatRules rules,
        Function<String, Optional<String>> images,
        boolean isEditorHtml,
        boolean isOurPage,
        boolean isPaste,
        boolean isSpreadsheet,
        boolean isQuirks) {}
