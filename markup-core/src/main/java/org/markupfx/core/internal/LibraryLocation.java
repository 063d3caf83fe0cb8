package org.markupfx.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLConnection;
import java.security.CodeSource;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a library's class was loaded from, and which version is there. Manifests are not read: they may be the host's. */
public record LibraryLocation(Class<?> type, String artifact, String module) {
    private interface Reading {
        Optional<String> from(InputStream in) throws IOException;
    }

    /** Empty when nothing says, as in many shaded jars. */
    public Optional<String> version() {
        return Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(this::versionOf)
                .or(this::versionInFileName)
                .or(() -> read(
                        "META-INF/maven/" + artifact.replace(':', '/') + "/pom.properties",
                        LibraryLocation::mavenVersion))
                .or(() -> read("module-info.class", in -> versionOf(ModuleDescriptor.read(in))));
    }

    String path() {
        return type.getModule().isNamed() ? "module path" : "class path";
    }

    /** The end of a sentence that says where the library is, or nothing. */
    String from() {
        return location().map(location -> " (from " + location + ")").orElse("");
    }

    private Optional<String> location() {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(URL::toString);
    }

    private Optional<String> versionOf(ModuleDescriptor descriptor) {
        return descriptor.name().equals(module) ? descriptor.rawVersion() : Optional.empty();
    }

    private static Optional<String> mavenVersion(InputStream in) throws IOException {
        Properties properties = new Properties();
        properties.load(in);
        return Optional.ofNullable(properties.getProperty("version"));
    }

    /** The last part of the pattern leaves out JavaFX's classifiers, and the end of an address in a Spring Boot jar. */
    private Optional<String> versionInFileName() {
        Pattern name = Pattern.compile("/" + Pattern.quote(artifact.substring(artifact.indexOf(':') + 1))
                + "-(\\d[^/]*?)(?:-(?:linux|mac|win)[^/]*)?\\.jar(?:!/)?$");
        // The name of a jar that MarkupFX too is in is the host's.
        Optional<String> own = new LibraryLocation(LibraryLocation.class, artifact, module).location();
        return location()
                .filter(location -> !own.equals(Optional.of(location)))
                .map(name::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1));
    }

    /** Reads from the jar that holds the class, as another jar may have a file of the same name. */
    private Optional<String> read(String file, Reading reading) {
        String name = type.getName().replace('.', '/') + ".class";
        URL own = type.getResource("/" + name);
        if (own == null) {
            return Optional.empty();
        }
        try {
            URLConnection connection = new URL(own, "../".repeat(name.split("/").length - 1) + file).openConnection();
            // A cached connection would keep the jar open for good.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                return reading.from(in);
            }
        } catch (IOException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }
}
