package org.markupfx.control.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.images.ImageStore;

/** An editor's image directory, and which of its files the document uses. */
public final class EditorImages {
    private final MarkupCoordinator editor;
    /** Made only when an image is written to it. */
    private final Path cache = Path.of(System.getProperty("java.io.tmpdir"), "markupfx-" + UUID.randomUUID());

    EditorImages(MarkupCoordinator editor) {
        this.editor = editor;
    }

    public ImageStore store() {
        return new ImageStore(Objects.requireNonNullElse(editor.view().getBaseDirectory(), cache));
    }

    public List<Path> used() {
        List<String> sources = new ArrayList<>();
        editor.ask("localImages", String[].class)
                .ifPresentOrElse(
                        known -> sources.addAll(List.of(known)),
                        () -> HtmlCleaner.forLoading()
                                .withImages(src -> {
                                    sources.add(src);
                                    return Optional.of(src);
                                })
                                .read(editor.content().html()));
        return files(sources);
    }

    void report(Upcall.Images changed) {
        // Two sources can spell one file differently.
        List<Path> stillUsed = changed.deleted().isEmpty() ? List.of() : used();
        for (Path file : files(changed.added())) {
            editor.tell(delegate -> delegate.markupImageAdded(editor.view(), file));
        }
        for (Path file : files(changed.deleted())) {
            if (!stillUsed.contains(file)) {
                editor.tell(delegate -> delegate.markupImageDeleted(editor.view(), file));
            }
        }
    }

    private List<Path> files(List<String> sources) {
        ImageStore store = store();
        return sources.stream()
                .filter(src -> !editor.view().getResources().containsKey(src))
                .flatMap(src -> store.resolveInside(src).stream())
                .distinct()
                .toList();
    }
}
