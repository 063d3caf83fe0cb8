package org.markupfx.control.internal.features.page;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.print.PrinterJob;
import javafx.scene.paint.Color;
import javafx.scene.web.WebView;
import org.markupfx.control.WritingAid;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.control.internal.features.settings.Fonts;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.bridge.Settings;
import org.markupfx.core.internal.html.BuiltIn;

/** Keeps the page's settings in step with the editor's properties and surroundings. */
public final class PageSettings {
    /** Typing is not measured against the limit, so other edits must stop a little short of it. */
    private static final int ROOM_FOR_TYPING = 1 << 20;

    private static final Settings.Limits LIMITS = new Settings.Limits(
            Limit.CHARACTERS.most() - ROOM_FOR_TYPING,
            Limit.BLOCKS.most(),
            Limit.ELEMENTS.most(),
            Limit.NESTING.most(),
            Limit.CELLS.most(),
            Limit.COLUMNS.most());

    /** The number of blocks, items or rows above which only a part is drawn. The tests lower it. */
    private static final int WINDOW_ABOVE = Integer.getInteger("markupfx.internal.windowAbove", 300);

    /** The blocks above which the page draws their action's label. */
    private static final List<String> CAPTIONS = Stream.concat(
                    Stream.of("front-matter"), BuiltIn.ALERT_KINDS.stream().map(kind -> "alert-" + kind))
            .toList();

    private static final Duration IMAGES_PATIENCE = Duration.ofSeconds(60);

    private final Engine engine;
    private final EnginePage page;
    private final HostSettings host;
    private final Theme theme;
    private final ImageSources images;
    private final BooleanSupplier isDownloading;
    private final List<String> cjkFonts;
    private Point2D origin = Point2D.ZERO;
    private double scroll;
    private boolean fitsContent;
    private boolean printing;

    public PageSettings(
            Engine engine,
            EnginePage page,
            HostSettings host,
            Theme theme,
            ImageSources images,
            BooleanSupplier isDownloading) {
        this.engine = engine;
        this.page = page;
        this.host = host;
        this.theme = theme;
        this.images = images;
        this.isDownloading = isDownloading;
        cjkFonts = host.system == OperatingSystem.LINUX ? Fonts.cjk(Locale.getDefault()) : List.of();
        List<ObservableValue<?>> properties = List.of(
                host.promptText,
                host.baseDirectory,
                host.remoteImagesAllowed,
                host.typingShortcutsEnabled,
                host.formulasAllowed,
                host.toolbarContents,
                host.windowingEnabled,
                host.zoom,
                host.maxLength,
                host.labelBundle,
                host.rightToLeft,
                theme.lookProperty());
        properties.forEach(property -> property.addListener((unused, old, now) -> send()));
        images.resources().onChange(this::send);
        host.aids.addListener((Observable unused) -> send());
        host.suggestionProviders.addListener((Observable unused) -> send());
        host.regionButtons.addListener((Observable unused) -> send());
        // In its turn, so that it holds for just the commands that were made after it.
        host.editable.addListener((unused, old, editable) -> engine.commands().setEditable(editable));
    }

    public void attach(WebView webView) {
        webView.zoomProperty().bind(host.zoom);
        send();
    }

    /** Says where the page lies in the control, how far it is scrolled for it, and whether all of it has room. */
    public void place(Point2D topLeft, double offset, boolean fits) {
        if (!origin.equals(topLeft) || fits != fitsContent) {
            origin = topLeft;
            scroll = offset;
            fitsContent = fits;
            // The page's answer may reach the delegate, which may not open a dialog during layout.
            Platform.runLater(this::send);
        }
    }

    /** Whether the page has nothing to scroll, because the control is as high as the document. */
    public boolean fitsContent() {
        return fitsContent;
    }

    /** Paper is white, and gets every block. */
    public void print(PrinterJob job) {
        if (!engine.isReady()) {
            throw new IllegalStateException("The editor cannot print before it is ready");
        }
        printing = true;
        try {
            send();
            awaitImages();
            if (engine.isConnected()) {
                page.webView().getEngine().print(job);
            }
        } finally {
            printing = false;
            send();
        }
    }

    /** Paper gets the originals, which the page loads only now. Printing itself waits in such a loop. */
    private void awaitImages() {
        long deadline = System.nanoTime() + IMAGES_PATIENCE.toNanos();
        Executor soon = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Platform::runLater);
        while (Platform.canStartNestedEventLoop() && engine.now().isLoadingImages() && System.nanoTime() < deadline) {
            // Downloads have deadlines of their own.
            if (isDownloading.getAsBoolean()) {
                deadline = System.nanoTime() + IMAGES_PATIENCE.toNanos();
            }
            Object key = new Object();
            soon.execute(() -> Platform.exitNestedEventLoop(key, null));
            Platform.enterNestedEventLoop(key);
        }
    }

    private void send() {
        Color fill = printing ? Color.WHITE : theme.lookProperty().get().background();
        page.webViewIfStarted().ifPresent(webView -> webView.setPageFill(fill));
        if (engine.isConnected()) {
            engine.now().configure(current());
        }
    }

    public Settings current() {
        Theme.Look look = theme.lookProperty().get();
        Color background = look.followed();
        String base = images.store().directory().toUri().toString();
        return new Settings(
                host.promptText(),
                host.labels().get("image.missing"),
                base.endsWith("/") ? base : base + "/",
                host.remoteImagesAllowed.get(),
                images.resources().uris(),
                host.typingShortcutsEnabled.get(),
                host.formulasAllowed.get(),
                printing,
                host.triggers(),
                host.aids.contains(WritingAid.BLOCK_HANDLE)
                        && host.offers(MarkupAction.MOVE_UP)
                        && host.offers(MarkupAction.MOVE_DOWN),
                host.aids.contains(WritingAid.LINK_CARD),
                CAPTIONS.stream()
                        .collect(Collectors.toMap(
                                name -> name, name -> host.labels().get("action." + name))),
                Stream.of(MarkupAction.values())
                        .filter(action -> !host.offers(action))
                        .map(Enum::name)
                        .toList(),
                fitsContent,
                host.windowingEnabled.get() && !printing ? WINDOW_ABOVE : null,
                host.system,
                look.dark(),
                background == null ? null : "#" + background.toString().substring(2, 8),
                Fonts.text(host.system),
                cjkFonts,
                host.rightToLeft.get(),
                host.maxLength.get() == Integer.MAX_VALUE ? null : Integer.valueOf(host.maxLength.get()),
                host.regionButtons,
                new Settings.Placement(origin.getX(), origin.getY(), scroll / host.zoom.get(), host.zoom.get()),
                LIMITS);
    }
}
