package org.markupfx.viewer.internal.nodes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Transform;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.emoji.EmojiPictures;
import org.markupfx.core.internal.emoji.Outline;

/** An emoji in colour, which JavaFX cannot draw as text. It takes the height of a letter, and is drawn a little larger. */
final class EmojiNode extends Region {
    private static final EmojiPictures PICTURES = new EmojiPictures(
            name -> requireNonNull(EmojiNode.class.getResource("/org/markupfx/viewer/emoji/" + name), name));

    /** Reading a picture takes milliseconds, and a list shows the same few again and again. */
    private static final Map<String, List<Outline>> READ = new ConcurrentHashMap<>();

    /** Made-up sequences have no end. */
    private static final int MOST_KEPT = 1000;

    private static final double SHARE_OF_WIDTH = 0.9;
    private static final double ABOVE_BASELINE = 0.85;

    private final Group picture = new Group();
    private final Scale scale = new Scale();

    private EmojiNode(List<Outline> outlines) {
        getStyleClass().add("markup-emoji");
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        for (Outline outline : outlines) {
            SVGPath shape = new SVGPath();
            shape.setFillRule(outline.isEvenOdd() ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
            shape.setContent(outline.path());
            shape.setFill(Color.web(outline.fill(), outline.opacity()));
            outline.transforms()
                    .forEach(
                            m -> shape.getTransforms().add(Transform.affine(m.a(), m.b(), m.c(), m.d(), m.e(), m.f())));
            picture.getChildren().add(shape);
        }
        picture.getTransforms().add(scale);
        picture.setManaged(false);
        // Otherwise its curves are filled again for each frame of scrolling.
        picture.setCache(true);
        getChildren().add(picture);
    }

    /** Null for one that is newer than the pictures. */
    static @Nullable EmojiNode of(String emoji) {
        if (READ.size() > MOST_KEPT) {
            READ.clear();
        }
        List<Outline> outlines = READ.computeIfAbsent(emoji, PICTURES::outlinesOf);
        return outlines.isEmpty() ? null : new EmojiNode(outlines);
    }

    @Override
    public double getBaselineOffset() {
        return ABOVE_BASELINE * prefHeight(-1);
    }

    @Override
    protected void layoutChildren() {
        double size = SHARE_OF_WIDTH * getWidth();
        scale.setX(size / Outline.SIZE);
        scale.setY(size / Outline.SIZE);
        picture.setLayoutX((getWidth() - size) / 2);
        picture.setLayoutY((getHeight() - size) / 2);
    }
}
