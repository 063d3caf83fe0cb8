package org.markupfx.control.internal.features.settings;

import java.net.URL;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.EditorTheme;
import org.markupfx.control.ToolbarStyle;
import org.markupfx.control.WritingAid;
import org.markupfx.core.Extension;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.RegionButton;
import org.markupfx.core.SuggestionProvider;
import org.markupfx.core.ToolbarContents;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.LinkPolicy;

/** What the host has set. The editor hands these properties out and documents them; the parts only read them. */
public final class HostSettings {
    public final BooleanProperty editable;
    public final StringProperty promptText;
    public final DoubleProperty zoom;
    public final ObjectProperty<@Nullable Path> baseDirectory;
    public final BooleanProperty localImagesAllowed;
    public final BooleanProperty remoteImagesAllowed;
    public final BooleanProperty typingShortcutsEnabled;
    public final BooleanProperty sizeToContent;
    public final BooleanProperty windowingEnabled;
    public final BooleanProperty textStylesAllowed;
    public final BooleanProperty layoutAllowed;
    public final BooleanProperty embedsAllowed;
    public final BooleanProperty sourceViewAllowed;
    public final BooleanProperty regionsAllowed;
    public final BooleanProperty formulasAllowed;
    public final BooleanProperty markdownMode;
    public final BooleanProperty screenReaderMode;
    public final IntegerProperty maxLength;
    public final ObjectProperty<EditorTheme> theme;
    public final ObjectProperty<ToolbarContents> toolbarContents;
    public final ObjectProperty<ToolbarStyle> toolbarStyle;
    public final ObjectProperty<@Nullable ResourceBundle> labelBundle;
    /** A null URL is what {@code getResource} gives for a missing file, and is reported to the delegate as that. */
    public final ObservableMap<String, URL> resources = NonNullCollections.map("resources", url -> {});

    public final ObservableList<Extension> extensions = NonNullCollections.list("extensions");
    public final ObservableMap<String, List<RegionButton>> regionButtons =
            NonNullCollections.map("regionButtons", HostSettings::checkButtons);
    public final ObservableSet<WritingAid> aids = FXCollections.observableSet(EnumSet.noneOf(WritingAid.class));
    public final ObservableMap<Character, SuggestionProvider> suggestionProviders = NonNullCollections.map(
            "suggestionProviders", provider -> NonNullCollections.check("suggestionProviders", provider));
    public final StyleChoices styleChoices = new StyleChoices();
    public final Set<String> linkSchemes = NonNullCollections.set("linkSchemes", LinkPolicy.DEFAULT.schemes());
    /** Follows the control's effective orientation. */
    public final BooleanProperty rightToLeft = new SimpleBooleanProperty();

    public final OperatingSystem system;
    private final UiTexts language = UiTexts.of(Locale.getDefault());

    public HostSettings(Object bean, OperatingSystem system) {
        this.system = system;
        editable = new SimpleBooleanProperty(bean, "editable", true);
        promptText = new SimpleStringProperty(bean, "promptText", "");
        zoom = CheckedProperties.ofDouble(bean, "zoom", 1, HostSettings::checkZoom);
        baseDirectory = new SimpleObjectProperty<>(bean, "baseDirectory", null);
        localImagesAllowed = new SimpleBooleanProperty(bean, "localImagesAllowed", false);
        remoteImagesAllowed = new SimpleBooleanProperty(bean, "remoteImagesAllowed", true);
        typingShortcutsEnabled = new SimpleBooleanProperty(bean, "typingShortcutsEnabled", true);
        sizeToContent = new SimpleBooleanProperty(bean, "sizeToContent", false);
        windowingEnabled = new SimpleBooleanProperty(bean, "windowingEnabled", true);
        textStylesAllowed = new SimpleBooleanProperty(bean, "textStylesAllowed", false);
        layoutAllowed = new SimpleBooleanProperty(bean, "layoutAllowed", false);
        embedsAllowed = new SimpleBooleanProperty(bean, "embedsAllowed", false);
        sourceViewAllowed = new SimpleBooleanProperty(bean, "sourceViewAllowed", false);
        regionsAllowed = new SimpleBooleanProperty(bean, "regionsAllowed", false);
        formulasAllowed = new SimpleBooleanProperty(bean, "formulasAllowed", false);
        markdownMode = new SimpleBooleanProperty(bean, "markdownMode", false);
        screenReaderMode =
                new SimpleBooleanProperty(bean, "screenReaderMode", Boolean.getBoolean("markupfx.screenReaderMode"));
        maxLength = CheckedProperties.ofInteger(bean, "maxLength", Integer.MAX_VALUE, HostSettings::checkMaxLength);
        theme = new SimpleObjectProperty<>(bean, "theme", EditorTheme.AUTO);
        toolbarContents = new SimpleObjectProperty<>(bean, "toolbarContents", ToolbarContents.DEFAULT);
        toolbarStyle = new SimpleObjectProperty<>(bean, "toolbarStyle", ToolbarStyle.LABELED);
        labelBundle = new SimpleObjectProperty<>(bean, "labels", null);
    }

    private static void checkZoom(double value) {
        if (!(value >= 0.1 && value <= 10)) {
            throw new IllegalArgumentException("zoom must be from 0.1 to 10, not " + value);
        }
    }

    private static void checkMaxLength(int value) {
        if (value < 0) {
            throw new IllegalArgumentException("maxLength must not be negative, and is " + value);
        }
    }

    private static void checkButtons(@Nullable List<RegionButton> buttons) {
        NonNullCollections.check("regionButtons", buttons)
                .forEach(button -> NonNullCollections.check("regionButtons", button));
    }

    // Null in one of these properties means its default, so that it can be bound to a choice box that has no value yet.

    public String promptText() {
        return Objects.requireNonNullElse(promptText.get(), "");
    }

    public EditorTheme theme() {
        return Objects.requireNonNullElse(theme.get(), EditorTheme.AUTO);
    }

    public ToolbarContents toolbarContents() {
        return Objects.requireNonNullElse(toolbarContents.get(), ToolbarContents.DEFAULT);
    }

    public ToolbarStyle toolbarStyle() {
        return Objects.requireNonNullElse(toolbarStyle.get(), ToolbarStyle.LABELED);
    }

    /** The characters that open a list of suggestions. */
    public List<String> triggers() {
        return Stream.of(
                        suggestionProviders.keySet().stream().map(String::valueOf),
                        Stream.of("/").filter(sign -> aids.contains(WritingAid.BLOCK_SUGGESTIONS)),
                        Stream.of(":").filter(sign -> aids.contains(WritingAid.EMOJI_SUGGESTIONS)))
                .flatMap(signs -> signs)
                .toList();
    }

    public Labels labels() {
        return new Labels(labelBundle.get(), language);
    }

    public LinkPolicy linkPolicy() {
        return new LinkPolicy(linkSchemes);
    }

    /** Markdown can say none of it. */
    public boolean hasLayout() {
        return layoutAllowed.get() && !markdownMode.get();
    }

    /** What may come into the document. */
    public FormatRules format() {
        return new FormatRules(
                extensions,
                textStylesAllowed.get(),
                hasLayout(),
                embedsAllowed.get(),
                regionsAllowed.get(),
                formulasAllowed.get(),
                markdownMode.get(),
                linkSchemes);
    }

    /** What may come into a part of the document, which cannot hold a region. */
    public FormatRules partFormat() {
        return format().withRegionsAllowed(false);
    }

    public boolean offers(MarkupAction action) {
        boolean isAllowed = switch (action) {
            case FONT_FAMILY, FONT_SIZE, TEXT_COLOR, HIGHLIGHT, LAST_TEXT_COLOR, LAST_HIGHLIGHT, CELL_BACKGROUND ->
                textStylesAllowed.get();
            case SOURCE_VIEW -> sourceViewAllowed.get();
            case WIDEN, NARROW -> !markdownMode.get();
            case FORMULA, FORMULA_BLOCK -> formulasAllowed.get();
            case LINE_SPACING,
                    PARAGRAPH_LAYOUT,
                    LIST_STYLE,
                    PAGE_LAYOUT,
                    PAGE_BREAK,
                    ANCHOR,
                    TABLE_LAYOUT,
                    IMAGE_LAYOUT -> hasLayout();
            default -> true;
        };
        return isAllowed
                && (markdownMode.get()
                        ? toolbarContents().offersInMarkdownMode(action)
                        : toolbarContents().offers(action));
    }
}
