package org.markupfx.control.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Skin;
import javafx.scene.paint.Color;
import javafx.scene.web.WebView;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.core.internal.Library;
import org.markupfx.core.internal.LibraryRequirement;
import org.markupfx.core.internal.LibraryRequirement.Probe;
import org.slf4j.Logger;

/** Checks the libraries that the control needs to start, whose versions the host chooses. See docs/libraries.md. */
public final class ControlLibraries {
    /** Of javafx-web, whose WebKit decides. The other modules can be any update of the same release. */
    static final String OLDEST_JAVAFX = "21.0.2";

    private static final Pattern NUMBERS = Pattern.compile("\\d{1,9}(?:\\.\\d{1,9})*+");

    /** Only success is remembered, so each failing call gets an exception of its own. */
    private static volatile boolean hasPassed;

    private ControlLibraries() {}

    /**
     * Throws an {@link IllegalStateException} that names the library and the version needed. It can be called on any thread,
     * and does not start the toolkit.
     */
    public static void check() {
        if (hasPassed) {
            return;
        }
        checkJavaFx();
        Library.JSOUP.check();
        Library.JACKSON.check();
        new LibraryRequirement("SLF4J", "1.7.16", "org.slf4j:slf4j-api", "org.slf4j", () -> Logger.class).find();
        ikonli("core", "12.0.0", "core", () -> Ikon.class).find();
        ikonli("materialdesign2-pack", "12.4.0", "materialdesign2", () -> MaterialDesignF.class)
                .check(() -> MaterialDesignF.class.getField("FORMAT_PILCROW_ARROW_LEFT"));
        hasPassed = true;
    }

    private static LibraryRequirement ikonli(String name, String oldest, String module, Supplier<Class<?>> anyClass) {
        return new LibraryRequirement(
                "ikonli-" + name,
                oldest,
                "org.kordamp.ikonli:ikonli-" + name,
                "org.kordamp.ikonli." + module,
                anyClass);
    }

    /** Each module is asked, as Maven often gives a host different versions of them. */
    private static void checkJavaFx() {
        String release = OLDEST_JAVAFX.split("\\.")[0];
        checkModule(
                "base",
                release,
                () -> ObservableValue.class,
                () -> ObservableValue.class.getMethod("orElse", Object.class));
        checkModule(
                "graphics", release, () -> Platform.class, () -> Platform.class.getMethod("canStartNestedEventLoop"));
        checkModule("controls", release, () -> Skin.class, () -> Skin.class.getMethod("install"));
        checkModule(
                "web", OLDEST_JAVAFX, () -> WebView.class, () -> WebView.class.getMethod("setPageFill", Color.class));
    }

    /** The probe is for shaded jars and old SDKs, which do not say their version. It cannot tell one update from another. */
    private static void checkModule(String name, String oldest, Supplier<Class<?>> anyClass, Probe probe) {
        LibraryRequirement module = new LibraryRequirement(
                "JavaFX (javafx-" + name + ")",
                OLDEST_JAVAFX,
                "org.openjfx:javafx-" + name,
                "javafx." + name,
                anyClass);
        Optional<String> version = module.find().version();
        if (version.isEmpty()) {
            module.check(probe);
        } else if (isOlder(version.get(), oldest)) {
            throw module.tooOld(version.get());
        }
    }

    /** An early-access build counts as its release. A version that does not start with a number gets the benefit of doubt. */
    static boolean isOlder(String version, String oldest) {
        Matcher numbers = NUMBERS.matcher(version);
        return numbers.lookingAt() && Arrays.compare(parts(numbers.group()), parts(oldest)) < 0;
    }

    private static int[] parts(String version) {
        return Arrays.copyOf(
                Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray(), 4);
    }
}
