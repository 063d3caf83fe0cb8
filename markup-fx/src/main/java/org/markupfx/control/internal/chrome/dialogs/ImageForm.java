package org.markupfx.control.internal.chrome.dialogs;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.features.clipboard.Transfers;
import org.markupfx.control.internal.features.content.CheckedCommands;
import org.markupfx.control.internal.features.images.ScaledImages;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.ImageSize;
import org.markupfx.core.internal.bridge.Picture;
import org.markupfx.core.internal.bridge.PictureChange;

/** Inserts an image, or edits the selected one. Relative sources start from the directory. Without a size or a picture, it has no fields for them. */
public record ImageForm(
        CheckedCommands commands,
        Transfers transfers,
        ScaledImages copies,
        Path directory,
        boolean offersFiles,
        @Nullable ImageSize size,
        @Nullable Picture picture)
        implements Popovers.Form {
    private static final double PREVIEW_WIDTH = 300;
    private static final double PREVIEW_HEIGHT = 110;

    @Override
    public void fill(Popover popover, SelectionState state) {
        Optional<SelectionState.Image> selected = state.getImage();
        String oldSource = selected.map(SelectionState.Image::getSource).orElse("");
        // A text field cannot hold megabytes; left empty, it keeps an embedded image.
        boolean embedded = oldSource.startsWith("data:");
        TextField address = popover.addField("image.address", embedded ? "" : oldSource);
        address.setPromptText(embedded ? popover.label("image.embedded") : "");
        TextField altField = popover.addField(
                "image.alt", selected.flatMap(SelectionState.Image::getAlt).orElse(""));
        Supplier<String> source = () ->
                (embedded ? address.getText().isBlank() : address.getText().equals(oldSource))
                        ? oldSource
                        : complete(TypedPaths.unquoted(address.getText()));
        Supplier<@Nullable String> alt = () -> altField.getText().isEmpty() ? null : altField.getText();
        Optional<ImageSizeFields> sizes = Optional.ofNullable(size)
                .map(start -> new ImageSizeFields(popover, start, picture == null ? null : picture.percent()));
        PictureFields layout = picture == null ? null : new PictureFields(popover, picture);
        popover.add(preview(popover, address, source));

        Button select = popover.button("image.select", () -> {
            File file = popover.stepAsideFor(chooser(popover)::showOpenDialog);
            if (file != null) {
                if (selected.isPresent()) {
                    transfers.updateImageFile(file.toPath(), alt.get());
                } else {
                    transfers.insertImageFile(file.toPath(), alt.get());
                }
            }
        });
        Supplier<String> problem =
                () -> sizes.map(ImageSizeFields::isValid).orElse(true) ? "image.invalid" : "image.size-invalid";
        popover.addButtons(offersFiles ? List.of(select) : List.of(), problem, () -> {
            ImageSizeFields resized = sizes.filter(ImageSizeFields::isEdited).orElse(null);
            if (resized != null && !resized.isValid()) {
                throw new IllegalArgumentException("The width or height is no number of pixels");
            } else if (layout != null) {
                Picture placed = layout.picture(resized);
                ImageSize pixels = resized == null || placed.percent() > 0
                        ? null
                        : new ImageSize(
                                Objects.requireNonNullElse(resized.width(), 0),
                                Objects.requireNonNullElse(
                                        resized.height(source.get().equals(oldSource)), 0));
                int shownWidth =
                        pixels != null && pixels.width() > 0 ? pixels.width() : size == null ? 0 : size.width();
                commands.updatePicture(new PictureChange(source.get(), alt.get(), pixels, shownWidth, placed));
            } else if (resized != null) {
                commands.updateSizedImage(
                        source.get(),
                        alt.get(),
                        resized.width(),
                        resized.height(source.get().equals(oldSource)));
            } else if (selected.isPresent()) {
                commands.updateImage(source.get(), alt.get());
            } else {
                commands.insertImage(source.get(), alt.get());
            }
        });
    }

    private String complete(String typed) {
        return TypedPaths.isPath(typed) ? TypedPaths.toAddress(typed, directory) : TypedPaths.withSlashes(typed);
    }

    private static FileChooser chooser(Popover popover) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(popover.label("image.choose"));
        List<String> patterns = Stream.of("png", "jpg", "jpeg", "gif", "bmp", "webp", "svg")
                .flatMap(type -> Stream.of("*." + type, "*." + type.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(popover.label("image.files"), patterns));
        return chooser;
    }

    private Node preview(Popover popover, TextField address, Supplier<String> source) {
        ImageView view = new ImageView();
        view.setAccessibleText(popover.label("image.preview"));
        Label empty = new Label(popover.label("image.preview"));
        empty.getStyleClass().add("caption");
        empty.visibleProperty()
                .bind(view.imageProperty()
                        .flatMap(Image::widthProperty)
                        .map(width -> width.doubleValue() == 0)
                        .orElse(true));
        Runnable load = () -> {
            String wanted = source.get();
            view.setImage(null);
            copies.preview(wanted, (int) PREVIEW_WIDTH).thenAccept(copy -> {
                if (wanted.equals(source.get())) {
                    view.setImage(open(copy));
                }
            });
        };
        PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(400));
        pause.setOnFinished(event -> {
            if (popover.isShowing()) {
                load.run();
            }
        });
        address.textProperty().addListener((unused, old, now) -> pause.playFromStart());
        load.run();
        StackPane pane = new StackPane(empty, view);
        pane.getStyleClass().add("preview");
        pane.setMinSize(PREVIEW_WIDTH + 10, PREVIEW_HEIGHT + 10);
        return pane;
    }

    private static @Nullable Image open(@Nullable String url) {
        try {
            return url == null ? null : new Image(url, PREVIEW_WIDTH, PREVIEW_HEIGHT, true, true);
        } catch (IllegalArgumentException unusable) {
            return null;
        }
    }
}
