package org.markupfx.viewer.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.RadialGradient;
import javafx.scene.paint.Stop;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.DrawnColors;

/** Finds the colour behind a node, and follows it. Themes share no colour names, but they all paint backgrounds. */
public final class Surroundings {
    /** By the luminance up to which each is used. The two in the middle are for fills such as a selected cell's. */
    public enum Scheme {
        DARK(0.11),
        WHITE_TEXT(0.3),
        BLACK_TEXT(0.5),
        LIGHT(Double.MAX_VALUE);

        private final double brightest;

        Scheme(double brightest) {
            this.brightest = brightest;
        }
    }

    private static final double OPAQUE = 0.95;

    private final Region node;
    private final Consumer<Scheme> onChange;
    private final List<Observable> watched = new ArrayList<>();
    private final InvalidationListener listener = unused -> update();
    private final WeakInvalidationListener weakListener = new WeakInvalidationListener(listener);
    private Scheme scheme = Scheme.LIGHT;

    public Surroundings(Region node, Consumer<Scheme> onChange) {
        this.node = node;
        this.onChange = onChange;
    }

    public void update() {
        dispose();
        Scene scene = watch(node.sceneProperty());
        if (scene == null) {
            return;
        }
        Color seen = Color.TRANSPARENT;
        for (Node around = node;
                around != null && seen.getOpacity() < OPAQUE;
                around = watch(around.parentProperty())) {
            Background background = around instanceof Region region ? watch(region.backgroundProperty()) : null;
            for (int i = background == null ? 0 : background.getFills().size(); background != null && i > 0; i--) {
                seen = over(seen, background.getFills().get(i - 1).getFill());
            }
        }
        seen = seen.getOpacity() < OPAQUE ? over(seen, watch(scene.fillProperty())) : seen;
        // A see-through window, such as a tooltip, has no more than its own colour to go by.
        seen = seen.getOpacity() < 0.5 ? over(seen, Color.WHITE) : seen;
        double luminance = DrawnColors.luminanceOf(seen.getRed(), seen.getGreen(), seen.getBlue());
        Scheme found = Stream.of(Scheme.values())
                .filter(each -> luminance <= each.brightest)
                .findFirst()
                .orElseThrow();
        if (found != scheme) {
            scheme = found;
            onChange.accept(found);
        }
    }

    private <T> @Nullable T watch(ObservableValue<T> property) {
        property.addListener(weakListener);
        watched.add(property);
        return property.getValue();
    }

    private static Color over(Color front, @Nullable Paint behind) {
        List<Stop> stops = behind instanceof LinearGradient linear
                ? linear.getStops()
                : behind instanceof RadialGradient radial ? radial.getStops() : List.of();
        Color back = behind instanceof Color color
                ? color
                : stops.isEmpty()
                        ? Color.TRANSPARENT
                        : stops.get(0)
                                .getColor()
                                .interpolate(stops.get(stops.size() - 1).getColor(), 0.5);
        double opacity = front.getOpacity() + (1 - front.getOpacity()) * back.getOpacity();
        Color mixed = opacity == 0 ? front : back.interpolate(front, front.getOpacity() / opacity);
        return Color.color(mixed.getRed(), mixed.getGreen(), mixed.getBlue(), Math.min(1, opacity));
    }

    public void dispose() {
        watched.forEach(property -> property.removeListener(weakListener));
        watched.clear();
    }
}
