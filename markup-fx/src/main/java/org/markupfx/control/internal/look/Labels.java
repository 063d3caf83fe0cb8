package org.markupfx.control.internal.look;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupEditorView;

/** The texts that an editor shows: the host's where it has them, and otherwise the built-in ones. */
public final class Labels {
    private static final ResourceBundle BUILT_IN = ResourceBundle.getBundle("org.markupfx.control.labels");

    private Labels() {}

    public static String get(@Nullable MarkupEditorView view, String key) {
        ResourceBundle host = view == null ? null : view.getLabels();
        return (host != null && host.containsKey(key) ? host : BUILT_IN).getString(key);
    }

    public static String format(@Nullable MarkupEditorView view, String key, Object... values) {
        return MessageFormat.format(get(view, key), values);
    }
}
