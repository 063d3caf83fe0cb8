package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The tests' class path as a host might have it, loaded apart from the tests' own classes. */
public final class HostClassPath implements AutoCloseable {
    private final List<Path> entries;
    private final URLClassLoader loader;

    private HostClassPath(List<Path> entries) {
        this.entries = entries;
        loader = new URLClassLoader(
                entries.stream().map(HostClassPath::urlOf).toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    public static List<Path> usual() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** With jars from target/old-jars, named like {@code jsoup-1.17.2}, in place of the usual ones. */
    public static HostClassPath with(String... jars) {
        List<Path> entries = new ArrayList<>(usual());
        for (String jar : jars) {
            Path file = Path.of("target", "old-jars", jar + ".jar").toAbsolutePath();
            assertThat(file).exists();
            remove(entries, jar.substring(0, jar.lastIndexOf('-')));
            entries.add(file);
        }
        return new HostClassPath(entries);
    }

    /** Without the jars whose artifact names match. */
    public static HostClassPath without(String artifact) {
        List<Path> entries = new ArrayList<>(usual());
        remove(entries, artifact);
        return new HostClassPath(entries);
    }

    private static void remove(List<Path> entries, String artifact) {
        assertThat(entries.removeIf(entry -> entry.getFileName().toString().matches("(" + artifact + ")-\\d.*")))
                .as("The class path has " + artifact)
                .isTrue();
    }

    /** With the matching jars merged into one that keeps none of their versions. */
    public HostClassPath shaded(String artifact, Path jar) throws IOException {
        List<Path> merged = new ArrayList<>(entries);
        List<Path> rest = new ArrayList<>(entries);
        remove(rest, artifact);
        merged.removeAll(rest);
        Set<String> names = new HashSet<>();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Path each : merged) {
                try (ZipFile in = new ZipFile(each.toFile())) {
                    for (ZipEntry entry : in.stream().toList()) {
                        if (!entry.getName().matches("META-INF/.*|module-info.class") && names.add(entry.getName())) {
                            out.putNextEntry(new ZipEntry(entry.getName()));
                            in.getInputStream(entry).transferTo(out);
                        }
                    }
                }
            }
        }
        rest.add(jar);
        close();
        return new HostClassPath(rest);
    }

    public Object call(Class<?> type, String method, Object... arguments) throws Throwable {
        return call(loader, type, method, arguments);
    }

    /** Calls a static method of the loader's copy of a class. */
    public static Object call(ClassLoader loader, Class<?> type, String name, Object... arguments) throws Throwable {
        Method method = Stream.of(loader.loadClass(type.getName()).getMethods())
                .filter(each -> each.getName().equals(name)
                        && each.getParameterCount() == arguments.length
                        && IntStream.range(0, arguments.length)
                                .allMatch(i -> each.getParameterTypes()[i].isInstance(arguments[i])))
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    /** The message of the {@link IllegalStateException} that a call throws, and throws again. */
    public String refusal(Class<?> type, String method, Object... arguments) {
        Throwable first = catchThrowable(() -> call(type, method, arguments));
        assertThat(first).isExactlyInstanceOf(IllegalStateException.class);
        assertThat(catchThrowable(() -> call(type, method, arguments)))
                .isExactlyInstanceOf(IllegalStateException.class)
                .hasMessage(first.getMessage());
        return first.getMessage();
    }

    private static URL urlOf(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
