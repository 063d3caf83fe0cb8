package org.markupfx.core.internal.bridge;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.RegionButton;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.Limit;

/** A message from the engine. A test compares these records with {@code Upcall} in the engine's upcalls.ts. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Upcall.State.class, name = "state"),
    @JsonSubTypes.Type(value = Upcall.Images.class, name = "images"),
    @JsonSubTypes.Type(value = Upcall.BundleWanted.class, name = "bundleWanted"),
    @JsonSubTypes.Type(value = Upcall.EmojiWanted.class, name = "emojiWanted"),
    @JsonSubTypes.Type(value = Upcall.CompositionEnded.class, name = "compositionEnded"),
    @JsonSubTypes.Type(value = Upcall.ImagesWanted.class, name = "imagesWanted"),
    @JsonSubTypes.Type(value = Upcall.ScaledImageWanted.class, name = "scaledImageWanted"),
    @JsonSubTypes.Type(value = Upcall.DownloadsNear.class, name = "downloadsNear"),
    @JsonSubTypes.Type(value = Upcall.DownloadsKept.class, name = "downloadsKept"),
    @JsonSubTypes.Type(value = Upcall.Height.class, name = "height"),
    @JsonSubTypes.Type(value = Upcall.FontShown.class, name = "fontShown"),
    @JsonSubTypes.Type(value = Upcall.Clicked.class, name = "clicked"),
    @JsonSubTypes.Type(value = Upcall.ElementClicked.class, name = "elementClicked"),
    @JsonSubTypes.Type(value = Upcall.ButtonPressed.class, name = "buttonPressed"),
    @JsonSubTypes.Type(value = Upcall.MaxLengthReached.class, name = "maxLengthReached"),
    @JsonSubTypes.Type(value = Upcall.SourceOpened.class, name = "sourceOpened"),
    @JsonSubTypes.Type(value = Upcall.LinkActivated.class, name = "linkActivated"),
    @JsonSubTypes.Type(value = Upcall.LinkPointedAt.class, name = "linkPointedAt"),
    @JsonSubTypes.Type(value = Upcall.MarkClicked.class, name = "markClicked"),
    @JsonSubTypes.Type(value = Upcall.CheckWanted.class, name = "checkWanted"),
    @JsonSubTypes.Type(value = Upcall.Suggesting.class, name = "suggesting"),
    @JsonSubTypes.Type(value = Upcall.LimitReached.class, name = "limitReached"),
    @JsonSubTypes.Type(value = Upcall.UserMessage.class, name = "userMessage"),
    @JsonSubTypes.Type(value = Upcall.Console.class, name = "console"),
    @JsonSubTypes.Type(value = Upcall.ScriptError.class, name = "scriptError")
})
public sealed interface Upcall {
    /** Follows every transaction. {@code size} is the document's last position. */
    record State(
            boolean edited,
            boolean selectionChanged,
            boolean modified,
            boolean empty,
            List<String> editedRegions,
            int size,
            SelectionState selection,
            SearchStatus search)
            implements Upcall {}

    /** {@code regions} has the region's id for each source that was added or deleted in a region. */
    record Images(List<String> added, List<String> deleted, Map<String, String> regions) implements Upcall {}

    record ElementClicked(ExtensionElement element, CaretBounds bounds) implements Upcall {}

    record ButtonPressed(String region, RegionButton button, CaretBounds bounds) implements Upcall {}

    record MaxLengthReached() implements Upcall {}

    /** The user has double-clicked a formula or a piece of source, which is now selected. */
    record SourceOpened() implements Upcall {}

    /** The page needs a script of the engine's that most documents do without. */
    record BundleWanted(Bundle bundle) implements Upcall {
        /** The script's file name, without its extension. */
        public String name() {
            return bundle.name().toLowerCase(Locale.ROOT);
        }
    }

    enum Bundle {
        HIGHLIGHTER,
        TYPESETTER
    }

    record EmojiWanted(List<String> names) implements Upcall {}

    /** The engine has kept what was being composed, and the input method must forget it. */
    record CompositionEnded() implements Upcall {}

    /** The page loads no image until Java has sent its {@link ImageDisplayPlan}. */
    record ImagesWanted(List<Integer> ids) implements Upcall {}

    /** Asks for a scaled copy of an image, one at a time. */
    record ScaledImageWanted(int id, int width) implements Upcall {}

    /** The remote images near the view that have not arrived yet. */
    record DownloadsNear(List<String> urls) implements Upcall {}

    /** The page has forgotten every other remote image, as it does for a new document. */
    record DownloadsKept(List<String> urls) implements Upcall {}

    record Height(double height) implements Upcall {}

    /** The CSS values that the selected text is drawn with. Each is null where the text has several. */
    record FontShown(@Nullable String family, @Nullable String size) implements Upcall {}

    record Clicked() implements Upcall {}

    record LinkActivated(String href) implements Upcall {}

    /** The link is null when neither the caret nor the pointer is on one any more. */
    record LinkPointedAt(@Nullable Link link) implements Upcall {}

    record Link(String href, int from, int to, boolean hovered, boolean locked, CaretBounds bounds) {}

    record MarkClicked(PageRangeMark mark, CaretBounds bounds) implements Upcall {}

    /** A checker is asked nothing more until it has answered. */
    record CheckWanted(int checker, List<String> texts) implements Upcall {}

    /** The query is null when the user is no longer typing one. */
    record Suggesting(@Nullable Query query) implements Upcall {}

    record Query(String trigger, String text, CaretBounds bounds) {}

    record LimitReached(EditLimit limit) implements Upcall {}

    /** The limits that the page checks. Jackson cannot read {@link Limit} itself, whose package is not open to it. */
    enum EditLimit {
        CHARACTERS,
        BLOCKS,
        ELEMENTS,
        NESTING,
        CELLS,
        COLUMNS;

        public Limit toLimit() {
            return Limit.valueOf(name());
        }
    }

    record UserMessage(String message) implements Upcall {}

    record Console(Level level, String message) implements Upcall {}

    enum Level {
        DEBUG,
        LOG,
        INFO,
        WARN,
        ERROR
    }

    record ScriptError(String message) implements Upcall {}
}
