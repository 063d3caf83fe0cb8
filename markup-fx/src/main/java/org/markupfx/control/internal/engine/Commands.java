package org.markupfx.control.internal.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Alignment;
import org.markupfx.core.Extension;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Format;
import org.markupfx.core.ListType;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.TableBorder;
import org.markupfx.core.TableDirection;
import org.markupfx.core.internal.bridge.PasteContent;
import org.markupfx.core.internal.bridge.PictureChange;
import org.markupfx.core.internal.bridge.TextSpan;
import org.markupfx.core.internal.model.TextProperty;

/** The engine's commands. They give no answer, so they can wait for the page. Arguments have been checked. */
public interface Commands {
    void toggleFormat(Format format);

    void clearFormatting();

    void toggleFormatPainter();

    void setParagraphStyle(ParagraphStyle style);

    void setAlignment(Alignment alignment);

    void setRightToLeft(boolean rightToLeft);

    void setCodeLanguage(@Nullable String language);

    void toggleList(ListType type);

    void toggleTaskDone();

    void indent();

    void outdent();

    void toggleQuote();

    void restartNumbering();

    void continueNumbering();

    void moveUp();

    void moveDown();

    /** A negative number makes the selected image narrower. */
    void widenImage(int pixels);

    void widenColumn(int pixels);

    void undo();

    void redo();

    void insertText(String text);

    void insertLineBreak();

    void insertHorizontalRule();

    void deleteSelection();

    void insertLink(String href, @Nullable String text);

    void removeLink();

    void activateLink(String href);

    void insertImage(String src, @Nullable String alt);

    void updateImage(String src, @Nullable String alt);

    void updateSizedImage(String src, @Nullable String alt, @Nullable Integer width, @Nullable Integer height);

    void insertTable(int rows, int columns);

    void addRow(TableDirection direction);

    void addColumn(TableDirection direction);

    void deleteRow();

    void deleteColumn();

    void deleteTable();

    void addHeader();

    void toggleHeaderRow();

    void mergeCells();

    void splitCell();

    void setTableBorder(TableBorder border);

    void setTextStyle(TextProperty style, @Nullable String value);

    void setCellBackground(@Nullable String color);

    /** Takes properties by what they are for; see {@code LayoutChange}. */
    void setLayouts(Map<String, Map<String, String>> changes);

    void setListStyle(String style);

    void updatePicture(PictureChange change);

    void insertPageBreak();

    void setAnchor(String name);

    void insertElement(Extension.Kind kind, String openingTag, String text);

    void updateElement(ExtensionElement element, String openingTag, String text);

    void removeElement(ExtensionElement element);

    /** Like {@link #updateElement}, also where the user cannot edit. */
    void setElement(ExtensionElement element, String openingTag, String text);

    void addMetadata(String tag);

    /** Null removes it. */
    void replaceMetadata(ExtensionElement element, @Nullable String tag);

    void toggleKbd();

    void toggleAlert(String kind);

    void toggleDetails();

    void footnote();

    void editFrontMatter();

    void insertFormula(String source);

    void insertFormulaBlock();

    void setSource(String text);

    void setBoxLine(String fence, String info);

    void paste(PasteContent content, boolean mayLink);

    void drop(PasteContent content, int position, boolean move, boolean mayLink);

    void select(int anchor, int head);

    void selectAll();

    void search(String text, FindDirection direction, boolean activate, boolean matchCase, boolean wholeWord);

    void deactivateSearch();

    void cancelSearch();

    void correct(TextSpan word, String correction);

    void suggestText(String text);

    void completeQuery(String text);

    void suggestElement(Extension.Kind kind, String openingTag, String text);

    /** The next command is part of the same undo step. */
    void deleteSuggestionQuery();

    void endSuggesting();

    void replaceMatch(String replacement);

    void replaceAllMatches(String replacement);

    void setEditable(boolean editable);

    void markSaved();
}
