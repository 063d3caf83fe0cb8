package org.markupfx.control.internal.features.page;

import static java.util.stream.Collectors.toMap;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.WritingAid;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.control.internal.features.settings.Fonts;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;
import org.markupfx.core.Extension;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.RegionButton;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.bridge.PageLimits;
import org.markupfx.core.internal.bridge.Placement;
import org.markupfx.core.internal.bridge.Quotes;
import org.markupfx.core.internal.css.FontKinds;
import org.markupfx.core.internal.html.MarkdownElement;
import org.markupfx.core.internal.markdown.MarkerLines;
import org.markupfx.core.internal.model.Block;

/**
 * Declares each setting of the page. To add one, add a method that returns a {@link Setting}, and a field of the same
 * name and type to the engine's settings.ts, which says what each means. A test compares the two.
 */
public final class SettingTable {
    /** Typing is not measured against the limit, so other edits must stop a little short of it. */
    private static final int ROOM_FOR_TYPING = 1 << 20;

    /** The number of blocks, items or rows above which only a part is drawn. The tests lower it. */
    private static final int WINDOW_ABOVE = Integer.getInteger("markupfx.internal.windowAbove", 300);

    /** The blocks above which the page draws their action's label. */
    private static final List<String> CAPTIONS = Stream.concat(
                    Stream.of("front-matter", "page-break"),
                    MarkdownElement.ALERT_KINDS.stream().map(kind -> "alert-" + kind))
            .toList();

    private final HostSettings host;
    private final ObservableValue<Theme.Look> look;
    private final ImageSources images;
    private final ObservableValue<Boolean> printing;
    private final ObservableValue<PagePlacement> placement;
    private final IntegerProperty resourceChanges = new SimpleIntegerProperty();

    SettingTable(
            HostSettings host,
            Theme theme,
            ImageSources images,
            ObservableValue<Boolean> printing,
            ObservableValue<PagePlacement> placement) {
        this.host = host;
        this.look = theme.lookProperty();
        this.images = images;
        this.printing = printing;
        this.placement = placement;
        images.resources().onChange(() -> resourceChanges.set(resourceChanges.get() + 1));
    }

    /** The methods that declare settings. */
    public static List<Method> declarations() {
        return Arrays.stream(SettingTable.class.getDeclaredMethods())
                .filter(method -> method.getReturnType() == Setting.class)
                .toList();
    }

    Map<String, Setting<?>> byName() {
        Map<String, Setting<?>> settings = new HashMap<>();
        for (Method declaration : declarations()) {
            try {
                settings.put(declaration.getName(), (Setting<?>) declaration.invoke(this));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot declare the setting " + declaration.getName(), e);
            }
        }
        return settings;
    }

    Setting<String> promptText() {
        return Setting.of(host::promptText, host.promptText);
    }

    Setting<String> missingImageText() {
        return Setting.of(() -> host.labels().get("image.missing"), host.labelBundle);
    }

    Setting<String> lockedText() {
        return Setting.of(() -> host.labels().get("region.locked"), host.labelBundle);
    }

    Setting<String> baseUrl() {
        return Setting.of(
                () -> {
                    String base = images.store().directory().toUri().toString();
                    return base.endsWith("/") ? base : base + "/";
                },
                host.baseDirectory);
    }

    Setting<Boolean> remoteImages() {
        return Setting.following(host.remoteImagesAllowed);
    }

    Setting<Map<String, String>> resources() {
        return Setting.of(() -> Map.copyOf(images.resources().uris()), resourceChanges);
    }

    Setting<Boolean> typingShortcuts() {
        return Setting.following(host.typingShortcutsEnabled);
    }

    Setting<Boolean> formulas() {
        return Setting.following(host.formulasAllowed);
    }

    Setting<Boolean> markdownMode() {
        return Setting.following(host.markdownMode);
    }

    Setting<Boolean> layout() {
        return Setting.of(host::hasLayout, host.layoutAllowed, host.markdownMode);
    }

    Setting<List<String>> unselectedAtoms() {
        return Setting.of(
                () -> host.extensions.stream()
                        .filter(each -> !each.isSelectedOnClick())
                        .map(Extension::getName)
                        .toList(),
                host.extensions);
    }

    Setting<String> boxLine() {
        return Setting.constant(Block.Box.FIRST_LINE);
    }

    Setting<String> markerLine() {
        return Setting.constant(MarkerLines.PATTERN);
    }

    Setting<Boolean> printing() {
        return Setting.following(printing);
    }

    Setting<List<String>> triggers() {
        return Setting.of(host::triggers, host.suggestionProviders, host.aids);
    }

    /** A host's own provider for the slash opens its list at any word's start, as for other triggers. */
    Setting<List<String>> blockTriggers() {
        return Setting.of(
                () -> host.suggestionProviders.containsKey('/') ? List.of() : List.of("/"), host.suggestionProviders);
    }

    Setting<@Nullable Quotes> quotes() {
        return Setting.<@Nullable Quotes>of(
                () -> host.aids.contains(WritingAid.SMART_PUNCTUATION) ? Quotes.of(Locale.getDefault()) : null,
                host.aids);
    }

    Setting<Boolean> blockHandle() {
        return Setting.of(
                () -> host.aids.contains(WritingAid.BLOCK_HANDLE)
                        && host.offers(MarkupAction.MOVE_UP)
                        && host.offers(MarkupAction.MOVE_DOWN),
                host.aids,
                host.toolbarContents);
    }

    Setting<Boolean> linkCard() {
        return Setting.of(() -> host.aids.contains(WritingAid.LINK_CARD), host.aids);
    }

    Setting<Map<String, String>> captions() {
        return Setting.of(
                () -> CAPTIONS.stream()
                        .collect(toMap(name -> name, name -> host.labels().get("action." + name))),
                host.labelBundle);
    }

    Setting<Map<String, String>> objectNames() {
        return Setting.of(
                () -> Map.of(
                        "picture", host.labels().get("reader.picture"),
                        "rule", host.labels().get("action.horizontal-rule"),
                        "markup-page-break", host.labels().get("action.page-break"),
                        "object", host.labels().get("reader.object")),
                host.labelBundle);
    }

    Setting<Boolean> screenReader() {
        return Setting.following(host.screenReaderMode);
    }

    Setting<List<String>> leftOut() {
        return Setting.of(
                () -> Stream.of(MarkupAction.values())
                        .filter(action -> !host.offers(action))
                        .map(Enum::name)
                        .toList(),
                host.toolbarContents,
                host.textStylesAllowed,
                host.layoutAllowed,
                host.formulasAllowed,
                host.markdownMode);
    }

    Setting<Boolean> sizeToContent() {
        return Setting.of(() -> placement.getValue().fitsContent(), placement);
    }

    Setting<@Nullable Integer> windowAbove() {
        return Setting.<@Nullable Integer>of(
                () -> host.windowingEnabled.get() && !printing.getValue() ? WINDOW_ABOVE : null,
                host.windowingEnabled,
                printing);
    }

    Setting<OperatingSystem> system() {
        return Setting.constant(host.system);
    }

    Setting<Boolean> dark() {
        return Setting.of(() -> look.getValue().dark(), look);
    }

    Setting<@Nullable String> background() {
        return Setting.<@Nullable String>of(
                () -> {
                    Color followed = look.getValue().followed();
                    return followed == null ? null : "#" + followed.toString().substring(2, 8);
                },
                look);
    }

    Setting<String> font() {
        return Setting.of(() -> Fonts.text(host.system));
    }

    Setting<List<String>> cjkFonts() {
        return Setting.constant(host.system == OperatingSystem.LINUX ? Fonts.cjk(Locale.getDefault()) : List.of());
    }

    Setting<Map<String, String>> fontKinds() {
        return Setting.constant(FontKinds.patterns());
    }

    Setting<Map<String, String>> standInFonts() {
        return Setting.constant(Fonts.standIns());
    }

    Setting<Boolean> rightToLeft() {
        return Setting.following(host.rightToLeft);
    }

    Setting<@Nullable Integer> maxLength() {
        return Setting.<@Nullable Integer>of(
                () -> host.maxLength.get() == Integer.MAX_VALUE ? null : host.maxLength.getValue(), host.maxLength);
    }

    Setting<Map<String, List<RegionButton>>> regionButtons() {
        return Setting.of(
                () -> host.regionButtons.entrySet().stream()
                        .collect(toMap(Map.Entry::getKey, region -> List.copyOf(region.getValue()))),
                host.regionButtons);
    }

    Setting<Placement> placement() {
        return Setting.of(
                () -> {
                    PagePlacement now = placement.getValue();
                    double zoom = host.zoom.get();
                    return new Placement(now.origin().getX(), now.origin().getY(), now.scroll() / zoom, zoom);
                },
                placement,
                host.zoom);
    }

    Setting<PageLimits> limits() {
        return Setting.constant(new PageLimits(
                Limit.CHARACTERS.max() - ROOM_FOR_TYPING,
                Limit.BLOCKS.max(),
                Limit.ELEMENTS.max(),
                Limit.NESTING.max(),
                Limit.CELLS.max(),
                Limit.COLUMNS.max()));
    }
}
