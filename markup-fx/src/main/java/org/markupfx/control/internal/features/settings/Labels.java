package org.markupfx.control.internal.features.settings;

import java.text.MessageFormat;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The texts that an editor shows: the host's where it has them, and otherwise the built-in ones. */
public record Labels(@Nullable ResourceBundle host, UiTexts builtIn) {
    public String get(String key) {
        return (host != null && host.containsKey(key) ? host : builtIn.texts()).getString(key);
    }

    public Optional<String> find(String key) {
        return (host != null && host.containsKey(key)) || builtIn.texts().containsKey(key)
                ? Optional.of(get(key))
                : Optional.empty();
    }

    /** A built-in letter goes with the built-in text only. */
    public Optional<String> mnemonic(String key) {
        String letterKey = key + ".mnemonic";
        return host != null && host.containsKey(key) && !host.containsKey(letterKey)
                ? Optional.empty()
                : find(letterKey).map(String::strip);
    }

    public String format(String key, Object... values) {
        return MessageFormat.format(get(key), values);
    }

    /** For whatever shows them. */
    public String style() {
        return builtIn.style();
    }
}
