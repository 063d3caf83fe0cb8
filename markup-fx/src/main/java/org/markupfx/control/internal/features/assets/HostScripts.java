package org.markupfx.control.internal.features.assets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import netscape.javascript.JSException;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.MarkupError;
import org.markupfx.core.internal.bridge.Json;

/** Runs the host's scripts in the page, each once, and calls the functions that they register. */
public final class HostScripts {
    private final Engine engine;
    private final Delegate delegate;
    private final Supplier<List<HostSource>> scripts;
    private final List<HostSource> scriptsRun = new ArrayList<>();
    private final Set<CompletableFuture<String>> waitingCalls = new HashSet<>();
    private @Nullable Throwable neverReady;

    public HostScripts(Engine engine, Delegate delegate, Supplier<List<HostSource>> scripts) {
        this.engine = engine;
        this.delegate = delegate;
        this.scripts = scripts;
    }

    public void runNew() {
        for (HostSource script : scripts.get()) {
            if (scriptsRun.stream()
                    .noneMatch(run -> run.name().equals(script.name()) && Objects.equals(run.text(), script.text()))) {
                scriptsRun.add(script);
                script.read("script", delegate).ifPresent(source -> run(script.name(), source));
            }
        }
    }

    private void run(String name, String source) {
        try {
            engine.now().beginScript(name);
            engine.runScript(source);
        } catch (JSException e) {
            delegate.report(MarkupError.Kind.SCRIPT, "The script " + name + " failed: " + e.getMessage(), e);
        }
    }

    public CompletionStage<String> call(String function, @Nullable Object[] args) {
        String json = Json.write(args);
        CompletableFuture<String> result = new CompletableFuture<>();
        if (neverReady != null && !engine.isReady()) {
            return CompletableFuture.failedStage(neverReady);
        }
        waitingCalls.add(result);
        engine.runWhenReady(() -> {
            waitingCalls.remove(result);
            try {
                result.complete(String.valueOf(engine.throwing().callScript(function, json)));
            } catch (JSException e) {
                String message = "The script function " + function + " failed: " + e.getMessage();
                delegate.report(MarkupError.Kind.SCRIPT, message, e);
                result.completeExceptionally(new IllegalStateException(message, e));
            }
        });
        return result;
    }

    /** For a page that will never be ready. */
    public void failWaitingCalls(Throwable cause) {
        neverReady = cause;
        List.copyOf(waitingCalls).forEach(call -> call.completeExceptionally(cause));
    }
}
