package org.markupfx.control.support;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.Property;
import org.markupfx.control.EditorTheme;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.SearchBar;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

/**
 * Prepares an editor for the next test, because starting a WebView takes longer than most tests do.
 *
 * <p>It sets back only the settings that many tests change. It then compares all properties, collections and shortcuts with
 * those that the editor started with, and refuses the editor if any differs. So a new setting cannot leak between tests.
 */
final class EditorReuse {
    /** The document and the delegate are set anew for each test, and the position follows from the layout. */
    private static final List<String> NOT_COMPARED =
            List.of("htmlProperty", "markdownProperty", "delegateProperty", "layoutXProperty", "layoutYProperty");

    private final MarkupEditorView editor;
    private final Map<String, Object> initial;
    private boolean hasSearched;
    private boolean hasShownSource;

    /** The editor must be ready and showing, and nothing else must have been done to it. */
    EditorReuse(MarkupEditorView editor) {
        this.editor = editor;
        initial = settings();
        editor.sourceSyntaxProperty().addListener((unused, old, now) -> hasShownSource = true);
        // The editor remembers the last search, and its search bar keeps the query.
        editor.searchStatusProperty().addListener((unused, old, now) -> hasSearched = true);
        editor.getChildrenUnmodifiable().addListener((Observable unused) -> {
            hasSearched |= editor.getChildrenUnmodifiable().stream().anyMatch(SearchBar.class::isInstance);
        });
    }

    /** Says whether the editor is as good as new. */
    boolean reset() {
        if (hasSearched || hasShownSource || isDisposed() || isBound()) {
            return false;
        }
        editor.setDelegate(null);
        editor.setEditable(true);
        editor.setTextStylesAllowed(false);
        editor.setLayoutAllowed(false);
        editor.setEmbedsAllowed(false);
        editor.setRegionsAllowed(false);
        editor.setSourceViewAllowed(false);
        editor.setFormulasAllowed(false);
        editor.setMarkdownMode(false);
        editor.setBaseDirectory(null);
        editor.setLabels(null);
        editor.setTheme(EditorTheme.AUTO);
        editor.setToolbarContents(ToolbarContents.DEFAULT);
        editor.getExtensions().clear();
        editor.setHtml("");
        return settings().equals(initial);
    }

    private boolean isDisposed() {
        return editor.lookup("WebView") == null;
    }

    private boolean isBound() {
        return getters().map(this::call).anyMatch(value -> value instanceof Property<?> property && property.isBound());
    }

    private Map<String, Object> settings() {
        Map<String, Object> all = new TreeMap<>();
        getters()
                .filter(getter -> !NOT_COMPARED.contains(getter.getName()))
                .forEach(getter -> all.put(getter.getName(), copyOf(call(getter))));
        Stream.of(MarkupAction.values()).forEach(action -> all.put(action.name(), editor.getShortcuts(action)));
        all.put("leftItems", copyOf(editor.getToolbar().getLeftItems()));
        all.put("rightItems", copyOf(editor.getToolbar().getRightItems()));
        return all;
    }

    /** Those of writable properties, also of {@code Node}'s, and those of the editor's own collections. */
    private Stream<Method> getters() {
        return Stream.of(MarkupEditorView.class.getMethods())
                .filter(method -> method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> Property.class.isAssignableFrom(method.getReturnType()) || isOwnCollection(method));
    }

    private static boolean isOwnCollection(Method method) {
        Class<?> type = method.getReturnType();
        return method.getDeclaringClass().getPackage() == MarkupEditorView.class.getPackage()
                && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
    }

    private Object call(Method getter) {
        try {
            return getter.invoke(editor);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(getter.getName(), e);
        }
    }

    private static Object copyOf(Object value) {
        if (value instanceof Property<?> property) {
            return property.getValue();
        }
        return value instanceof Map<?, ?> map ? new HashMap<>(map) : new ArrayList<>((Collection<?>) value);
    }
}
