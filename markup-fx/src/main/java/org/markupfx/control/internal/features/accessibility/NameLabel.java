package org.markupfx.control.internal.features.accessibility;

import java.util.function.Supplier;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Names a field or a text area, whose {@code accessibleText} would hide its content. The bridges take the name from its label, and this one is not shown. */
public final class NameLabel extends Label {
    private final Supplier<@Nullable String> name;

    NameLabel(Supplier<@Nullable String> name) {
        this.name = name;
        getStyleClass().clear();
        setManaged(false);
        setVisible(false);
    }

    /** The label must be put in the field's scene. */
    public static Label of(Node field, Supplier<@Nullable String> name) {
        Label label = new NameLabel(name);
        label.setLabelFor(field);
        return label;
    }

    /** The host's accessible text, or else that of its label. */
    static @Nullable String nameOf(Node control) {
        String own = control.getAccessibleText();
        return (own == null || own.isEmpty())
                        && control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Node label
                ? (String) label.queryAccessibleAttribute(AccessibleAttribute.TEXT)
                : own;
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT
                ? name.get()
                : super.queryAccessibleAttribute(attribute, parameters);
    }
}
