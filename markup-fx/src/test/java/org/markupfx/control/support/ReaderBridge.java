package org.markupfx.control.support;

import com.sun.glass.ui.Accessible;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** Hears what JavaFX would tell the bridge of Windows or macOS, and asks as they do. Linux has none. */
public final class ReaderBridge {
    /** The names of the attributes that have changed. For a new focused item, its name. */
    public final List<String> heard = new ArrayList<>();

    /** Listens to a node and to all within it. */
    public ReaderBridge(Node root) throws ReflectiveOperationException {
        listenTo(root, root);
    }

    private void listenTo(Node node, Node root) throws ReflectiveOperationException {
        Field accessible = Node.class.getDeclaredField("accessible");
        accessible.setAccessible(true);
        accessible.set(node, new Accessible() {
            @Override
            public void sendNotification(AccessibleAttribute changed) {
                if (changed == AccessibleAttribute.FOCUS_ITEM) {
                    heard.add("Focus: " + name((Node) node.queryAccessibleAttribute(changed)));
                } else if (changed != AccessibleAttribute.VISIBLE && node == focused(root.getScene())) {
                    heard.add(changed.name());
                }
            }

            @Override
            protected long getNativeAccessible() {
                return 0;
            }
        });
        if (node instanceof Parent parent) {
            for (Node child : parent.getChildrenUnmodifiable()) {
                listenTo(child, root);
            }
        }
    }

    /** As {@code WinAccessible.GetFocus} and {@code MacAccessible.accessibilityFocusedUIElement} find it. */
    public static Node focused(Scene scene) {
        Node owner = scene == null ? null : scene.getFocusOwner();
        return owner != null && owner.queryAccessibleAttribute(AccessibleAttribute.FOCUS_ITEM) instanceof Node item
                ? item
                : owner;
    }

    /** Both take a text area's name from its label, which must be in a scene. */
    public static String name(Node textArea) {
        return textArea.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Node label
                        && label.getScene() != null
                ? (String) label.queryAccessibleAttribute(AccessibleAttribute.TEXT)
                : null;
    }
}
