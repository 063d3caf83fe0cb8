package org.markupfx.control.internal.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.bridge.BlockChange;
import org.markupfx.core.internal.bridge.CopiedSlice;
import org.markupfx.core.internal.bridge.Formula;
import org.markupfx.core.internal.bridge.HtmlPiece;
import org.markupfx.core.internal.bridge.ImageDisplayPlan;
import org.markupfx.core.internal.bridge.ImageSize;
import org.markupfx.core.internal.bridge.Picture;
import org.markupfx.core.internal.bridge.RegionState;
import org.markupfx.core.internal.bridge.TextChange;

/** Every call into the page. CallsTest checks that the table in the engine's bridge.ts has the same names and types. */
public interface Calls extends Commands, InputCalls, RangeMarkCalls, ReaderCalls {
    /** Takes the settings that have changed, by name. */
    void configure(Map<String, @Nullable Object> changed);

    void setStylesheets(List<String> sheets);

    void load(String html, boolean keepPlace, boolean isMarkdown);
    /** The old document then takes no edits until the load is finished or abandoned. */
    void beginLoading();

    void loadPart(String html);

    void finishLoading(boolean isMarkdown);

    void abandonLoading();

    /** The document as changes to the HTML of the last load or the last such call, whose length is passed. */
    @Nullable
    List<HtmlPiece> htmlPieces(int knownLength);

    /** The document as changes to the blocks of the last load or the last such call, whose number is passed. */
    @Nullable
    BlockChange blockChange(int knownCount);

    /** Since the last load or the last such call. */
    @Nullable
    TextChange textChange(boolean fromNothing);

    /** Keeps the content, and resets the history, the selection and the modified flag. */
    void restart();
    /** Has the engine report a caret that WebKit has moved and not yet announced. */
    void syncSelection();

    boolean isEditable();

    /** False when nothing has been searched for. */
    boolean findAgain(FindDirection direction);

    @Nullable
    String getHtml();

    /** The document with a word at the caret, by which that place is found again in its source. */
    @Nullable
    String htmlWithCaret(String mark);

    /** Moves the caret to where the word stands in a document that is otherwise the editor's. */
    void moveCaretTo(String mark, String html);

    /** As an undo step, or as more of the last one. False if a limit or a region forbids it. */
    boolean replaceDocument(String html, int revision, boolean joinsLast);

    /** The one that the document was last given, unless that has been undone; 0 at first. */
    @Nullable
    Integer revision();

    @Nullable
    CopiedSlice copy();

    @Nullable
    List<Heading> outline();

    @Nullable
    List<String> localImages();
    /** The URL to load for an image's source, if it may be loaded. */
    @Nullable
    String resolveImage(String src);

    /** Of the selected image, if there is one. */
    @Nullable
    ImageSize imageSize();

    /** Of the selected image, if there is one. */
    @Nullable
    Picture picture();

    /** The layout of the page, and of the first paragraph, table, column, row and cell that is selected. */
    @Nullable
    Map<String, Map<String, String>> layouts();

    /** The names that a link can go to, in order. */
    @Nullable
    List<String> anchors();

    @Nullable
    String selectedAnchor();

    /** Takes data URIs by the names that the page asked for. */
    void showEmoji(Map<String, String> pictures);

    /** The start of a URL that the page was allowed to load; null if it no longer needs that image. */
    @Nullable
    String imageUrl(int id, int mostCharacters);

    void takeImageFacts(List<ImageDisplayPlan> facts);

    /** Null if none could be made. */
    void takeScaledImage(int id, @Nullable String url);

    boolean isLoadingImages();

    /** A document's formulas as MathML, numbered in order. One is empty if it is not valid, or the typesetter has not loaded. */
    @Nullable
    List<String> typeset(List<Formula> formulas);

    @Nullable
    List<ExtensionElement> elements(String name);

    @Nullable
    List<RegionState> regions();

    @Nullable
    String regionHtml(String id);

    void addRegion(int index, String openingTag, String html);

    void updateRegion(String id, String openingTag);

    void setRegionHtml(String id, String html);

    void removeRegion(String id);

    void selectRegion(String id);

    void beginScript(String name);
    /** Arguments and result are JSON. */
    @Nullable
    String callScript(String function, String arguments);
}
