package org.markupfx.control.internal;

import java.net.URL;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.print.PrinterJob;
import javafx.scene.web.WebView;
import netscape.javascript.JSException;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.internal.actions.Action;
import org.markupfx.control.internal.actions.EditorActions;
import org.markupfx.control.internal.dialogs.Dialogs;
import org.markupfx.control.internal.input.InputRouter;
import org.markupfx.control.internal.input.Transfers;
import org.markupfx.control.internal.page.EnginePage;
import org.markupfx.core.MarkupError;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.html.LinkPolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Joins an editor to its page: holds calls until the page is ready, and turns its messages into properties and callbacks. */
public final class MarkupCoordinator {
    private static final Logger LOG = LoggerFactory.getLogger(MarkupEditorView.class);
    private static final MarkupDelegate DEFAULTS = new MarkupDelegate() {};

    private final MarkupEditorView view;
    private final EnginePage page = new EnginePage(this::receive);
    private final Queue<Runnable> pending = new ArrayDeque<>();
    private final CompletableFuture<MarkupEditorView> whenReady = new CompletableFuture<>();
    private final ReadOnlyBooleanWrapper ready;
    private final ReadOnlyBooleanWrapper modified;
    private final ReadOnlyObjectWrapper<SelectionState> selectionState;
    private final ReadOnlyObjectWrapper<SearchStatus> searchStatus;
    private final BooleanProperty disposed = new SimpleBooleanProperty();
    private final DoubleProperty contentHeight = new SimpleDoubleProperty();
    private final DocumentContent content;
    private final EditorImages images;
    private final HostAssets assets;
    private final PageSettings settings;
    private final Transfers transfers;
    private final Dialogs dialogs;
    private final EditorActions actions;
    private Upcall.State latest = new Upcall.State(false, false, false, 0, SelectionState.INITIAL, SearchStatus.NONE);
    private double cssHeight;

    /** The view's settings exist by now; its other members may not be used until {@link #start}. */
    @SuppressWarnings("NullAway") // The parts only keep the reference while they are built.
    public MarkupCoordinator(MarkupEditorView view, HostAssets.Sources sources, Supplier<List<Action>> customActions) {
        this.view = view;
        ready = new ReadOnlyBooleanWrapper(view, "ready");
        modified = new ReadOnlyBooleanWrapper(view, "modified");
        selectionState = new ReadOnlyObjectWrapper<>(view, "selectionState", SelectionState.INITIAL);
        searchStatus = new ReadOnlyObjectWrapper<>(view, "searchStatus", SearchStatus.NONE);
        content = new DocumentContent(this);
        images = new EditorImages(this);
        assets = new HostAssets(this, sources);
        settings = new PageSettings(this);
        transfers = new Transfers(this);
        dialogs = new Dialogs(this);
        actions = new EditorActions(this, customActions);
    }

    public void start(URL pageUrl) {
        InputRouter.install(this);
        webView().zoomProperty().bind(view.zoomProperty());
        view.zoomProperty().addListener((unused, old, now) -> updateHeight());
        webView()
                .focusedProperty()
                .addListener((unused, old, focused) -> Platform.runLater(() -> focusChanged(focused)));
        page.load(pageUrl, settings::toJson).whenComplete((unused, failure) -> {
            if (failure == null) {
                runPending();
            } else {
                fail(failure);
            }
        });
    }

    private void runPending() {
        try {
            tell(delegate -> delegate.markupWillLoad(view));
            List<Runnable> start = List.of(assets::applyStylesheets, content::loadFirst, assets::runNewScripts);
            for (Runnable step : start) {
                if (!disposed.get()) {
                    step.run();
                }
            }
        } catch (RuntimeException e) {
            fail(e);
            return;
        }
        while (!pending.isEmpty()) {
            try {
                pending.remove().run();
            } catch (RuntimeException e) {
                report(MarkupError.Kind.SCRIPT, "A call made before the editor was ready failed: " + e.getMessage(), e);
            }
        }
        if (disposed.get()) {
            return;
        }
        if (webView().isFocused()) {
            call("focus");
        }
        ready.set(true);
        tell(delegate -> delegate.markupDidLoad(view));
        whenReady.complete(view);
    }

    private void fail(Throwable cause) {
        if (!disposed.get()) {
            report(MarkupError.Kind.PAGE, String.valueOf(cause.getMessage()), cause);
            whenReady.completeExceptionally(cause);
        }
    }

    /** Deferred, because WebKit moves the focus from inside its own calls. */
    private void focusChanged(boolean focused) {
        tell(focused ? delegate -> delegate.markupTookFocus(view) : delegate -> delegate.markupLostFocus(view));
    }

    public void dispose() {
        if (disposed.get()) {
            return;
        }
        content.keepLastValue();
        pending.clear();
        dialogs.closeAll();
        page.close();
        disposed.set(true);
        ready.set(false);
        whenReady.completeExceptionally(new IllegalStateException("The editor was disposed before it was ready"));
    }

    public static void checkThread() {
        if (!Platform.isFxApplicationThread()) {
            throw new IllegalStateException("MarkupEditorView must be used on the JavaFX application thread, not on "
                    + Thread.currentThread().getName());
        }
    }

    public MarkupCoordinator checkUsable() {
        checkThread();
        if (disposed.get()) {
            throw new IllegalStateException("The editor has been disposed");
        }
        return this;
    }

    /** Runs now, or in its turn once the page is ready. */
    public void inOrder(Runnable work) {
        if (ready.get()) {
            work.run();
        } else if (!disposed.get()) {
            pending.add(work);
        }
    }

    public boolean hasPendingCalls() {
        return !pending.isEmpty();
    }

    /** Runs one of the engine's commands, in its turn. */
    public void run(String name, @Nullable Object... args) {
        inOrder(() -> call(name, args));
    }

    /** Calls the engine at once. Gives null when there is no page, as before it has loaded and after disposal. */
    public @Nullable Object call(String name, @Nullable Object... args) {
        if (!page.isConnected() || disposed.get()) {
            return null;
        }
        try {
            return page.call(name, args);
        } catch (JSException e) {
            report(MarkupError.Kind.SCRIPT, name + " failed: " + e.getMessage(), e);
            return null;
        }
    }

    public boolean test(String name, @Nullable Object... args) {
        return Boolean.TRUE.equals(call(name, args));
    }

    /** Calls the engine for an answer in JSON. */
    public <T> Optional<T> ask(String name, Class<T> type) {
        return Optional.ofNullable(call(name)).map(json -> Json.read((String) json, type));
    }

    public SelectionState currentSelection() {
        call("catchUp");
        return selectionState.get();
    }

    public void select(int anchor, int head) {
        checkPosition("anchor", anchor);
        checkPosition("head", head);
        run("select", anchor, head);
    }

    private void checkPosition(String name, int position) {
        if (position < 0 || (ready.get() && position > latest.size())) {
            throw new IllegalArgumentException(name + " (" + position + ") is outside the document"
                    + (ready.get() ? ", which ends at " + latest.size() : ""));
        }
    }

    public void print(PrinterJob job) {
        if (!ready.get()) {
            throw new IllegalStateException("The editor cannot print before it is ready");
        }
        settings.whilePrinting(() -> webView().getEngine().print(job));
    }

    public void tell(Consumer<MarkupDelegate> callback) {
        consult(delegate -> {
            callback.accept(delegate);
            return null;
        });
    }

    /** Asks the delegate, or the defaults when there is none or it throws. */
    public <T> @Nullable T consult(Function<MarkupDelegate, @Nullable T> question) {
        MarkupDelegate delegate = disposed.get() ? null : view.getDelegate();
        try {
            return question.apply(delegate == null ? DEFAULTS : delegate);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            LOG.error("The delegate threw", e);
            return question.apply(DEFAULTS);
        }
    }

    public void report(MarkupError.Kind kind, String message, @Nullable Throwable cause) {
        LOG.warn("{}: {}", kind, message);
        tell(delegate -> delegate.markupError(view, new MarkupError(kind, message, cause)));
    }

    private void receive(Upcall upcall) {
        if (disposed.get()) {
            return;
        }
        if (upcall instanceof Upcall.State state) {
            stateChanged(state);
        } else if (upcall instanceof Upcall.Images changed) {
            images.report(changed);
        } else if (upcall instanceof Upcall.Height height) {
            cssHeight = height.height();
            updateHeight();
        } else if (upcall instanceof Upcall.Clicked) {
            tell(delegate -> delegate.markupClicked(view));
        } else if (upcall instanceof Upcall.LinkActivated link) {
            tell(delegate -> delegate.markupLinkActivated(view, link.href()));
        } else if (upcall instanceof Upcall.UserMessage message) {
            tell(delegate -> delegate.markupMessage(view, message.message()));
        } else if (upcall instanceof Upcall.LimitReached reached) {
            report(
                    MarkupError.Kind.LIMIT,
                    String.valueOf(Limit.valueOf(reached.limit().toUpperCase(Locale.ROOT))
                            .exceeded()
                            .getMessage()),
                    null);
        } else if (upcall instanceof Upcall.ScriptError error) {
            report(MarkupError.Kind.SCRIPT, error.message(), null);
        } else if (upcall instanceof Upcall.Console console) {
            LOG.atLevel(
                            console.level().equals("log")
                                    ? Level.INFO
                                    : Level.valueOf(console.level().toUpperCase(Locale.ROOT)))
                    .log("Console: {}", console.message());
            tell(delegate ->
                    delegate.markupError(view, new MarkupError(MarkupError.Kind.CONSOLE, console.message(), null)));
        }
    }

    private void stateChanged(Upcall.State state) {
        boolean wasSearching = latest.search().active();
        latest = state;
        if (state.edited()) {
            content.forget();
        }

        // A listener may run a command, so each property takes what is latest by its turn.
        setIfChanged(selectionState, latest.selection());
        setIfChanged(searchStatus, latest.search());
        modified.set(latest.modified());
        if (state.edited()) {
            content.announce();
            tell(delegate -> delegate.markupInput(view));
        }
        if (state.selectionChanged()) {
            tell(delegate -> delegate.markupSelectionChanged(view));
        }
        if (state.search().active() != wasSearching) {
            tell(
                    wasSearching
                            ? delegate -> delegate.markupSearchDeactivated(view)
                            : delegate -> delegate.markupSearchActivated(view));
        }
    }

    private static <T> void setIfChanged(ObjectProperty<T> property, T value) {
        if (!value.equals(property.get())) {
            property.set(value);
        }
    }

    private void updateHeight() {
        double height = cssHeight * view.getZoom();
        if (height != contentHeight.get()) {
            contentHeight.set(height);
            tell(delegate -> delegate.markupHeightDidChange(view, height));
        }
    }

    public LinkPolicy linkPolicy() {
        return new LinkPolicy(view.getLinkSchemes());
    }

    public MarkupEditorView view() {
        return view;
    }

    public EnginePage page() {
        return page;
    }

    public WebView webView() {
        return page.webView();
    }

    public DocumentContent content() {
        return content;
    }

    public EditorImages images() {
        return images;
    }

    public HostAssets assets() {
        return assets;
    }

    public PageSettings settings() {
        return settings;
    }

    public Transfers transfers() {
        return transfers;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public EditorActions actions() {
        return actions;
    }

    public CompletionStage<MarkupEditorView> whenReady() {
        return whenReady.copy();
    }

    public ReadOnlyBooleanProperty readyProperty() {
        return ready.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<SelectionState> selectionStateProperty() {
        return selectionState.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<SearchStatus> searchStatusProperty() {
        return searchStatus.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty disposedProperty() {
        return disposed;
    }

    public ReadOnlyDoubleProperty contentHeightProperty() {
        return contentHeight;
    }
}
