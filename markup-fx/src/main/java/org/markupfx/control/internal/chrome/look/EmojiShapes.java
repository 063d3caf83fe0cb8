package org.markupfx.control.internal.chrome.look;

import java.util.List;
import javafx.geometry.NodeOrientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Transform;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.emoji.EmojiPictures;
import org.markupfx.core.internal.emoji.Outline;
import org.markupfx.js.EngineFiles;

/** Draws an emoji outside the page. JavaFX has no colour emoji. */
public final class EmojiShapes {
    private EmojiShapes() {}

    /** Null if it has no picture. */
    public static @Nullable Node of(String emoji, double size) {
        List<Outline> outlines = new EmojiPictures(EngineFiles::locate).outlinesOf(emoji);
        if (outlines.isEmpty()) {
            return null;
        }
        Group picture = new Group(new Rectangle(Outline.SIZE, Outline.SIZE, Color.TRANSPARENT));
        outlines.forEach(outline -> picture.getChildren().add(shapeOf(outline)));
        picture.setClip(new Rectangle(Outline.SIZE, Outline.SIZE));
        picture.getTransforms().add(new Scale(size / Outline.SIZE, size / Outline.SIZE));
        picture.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        return new Group(picture);
    }

    private static SVGPath shapeOf(Outline outline) {
        SVGPath path = new SVGPath();
        path.setContent(outline.path());
        path.setFill(Color.web(outline.fill(), outline.opacity()));
        path.setFillRule(outline.isEvenOdd() ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
        outline.transforms()
                .forEach(m -> path.getTransforms().add(Transform.affine(m.a(), m.b(), m.c(), m.d(), m.e(), m.f())));
        return path;
    }
}
