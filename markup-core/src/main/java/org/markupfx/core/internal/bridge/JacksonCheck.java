package org.markupfx.core.internal.bridge;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.markupfx.core.internal.LibraryRequirement;

/** Checks Jackson's three jars. Two of them have their version compiled in, so shading does not lose it. */
public final class JacksonCheck {
    private static final int OLDEST_MINOR = 13;

    private JacksonCheck() {}

    public static void run() {
        LibraryRequirement core = part("core", () -> JsonToken.class);
        LibraryRequirement databind = part("databind", () -> Module.class);
        LibraryRequirement annotations = part("annotations", () -> JsonTypeInfo.class);
        core.check(() -> coreVersion().getMinorVersion() >= OLDEST_MINOR);
        // An older databind can work on a newer core, so the trial below judges it.
        databind.find();
        int minor = databindVersion().getMinorVersion();
        boolean annotationsMatch = annotations
                .find()
                .version()
                .filter(version -> (version + ".").startsWith("2." + minor + "."))
                .isPresent();
        if (coreVersion().getMinorVersion() != minor || !annotationsMatch) {
            LibraryRequirement.tryTogether(List.of(databind, core, annotations), JacksonCheck::readAndWrite);
        }
    }

    private static LibraryRequirement part(String name, Supplier<Class<?>> anyClass) {
        return new LibraryRequirement(
                "jackson-" + name,
                "2." + OLDEST_MINOR + ".0",
                "com.fasterxml.jackson.core:jackson-" + name,
                "com.fasterxml.jackson." + (name.equals("annotations") ? "annotation" : name),
                anyClass);
    }

    private static Version coreVersion() {
        return com.fasterxml.jackson.core.json.PackageVersion.VERSION;
    }

    private static Version databindVersion() {
        return com.fasterxml.jackson.databind.cfg.PackageVersion.VERSION;
    }

    /** Has each kind of value that crosses the bridge. */
    private static Object readAndWrite() {
        Object state = JacksonMapper.read("""
                {"type": "state", "editedRegions": ["a"], "size": 2, "selection": {
                  "formats": ["BOLD"], "styles": {"a": "b"}, "caretBounds": {"x": 0.5, "y": 1, "width": 1, "height": 1}}}
                """, Upcall.class);
        JacksonMapper.write(
                new Object[] {Map.of("a", List.of(1, 0.5, true)), OperatingSystem.LINUX, new Placement(0, 0, 0, 1)});
        return state;
    }
}
