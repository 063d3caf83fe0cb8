package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.internal.engine.Calls;

/** Java's typed calls and the engine's table must have the same names, parameters and answers. */
@Tag("one-javafx")
class CallsTest {
    @Test
    void agreeWithTheEngine() throws Exception {
        Process node = new ProcessBuilder("node", "test/describe-calls.js")
                .directory(Path.of(System.getProperty("markupfx.root"), "markup-js")
                        .toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Map<String, String> engine = node.inputReader()
                .lines()
                .map(line -> line.split(" => "))
                .collect(toMap(call -> call[0], call -> call[1]));
        assertThat(node.waitFor()).isZero();

        Method[] calls = Calls.class.getMethods();
        assertThat(Stream.of(calls).map(CallsTest::signature)).containsExactlyInAnyOrderElementsOf(engine.keySet());
        // Java may ignore an answer, and expects null from any call, as there may be no page.
        assertThat(calls)
                .filteredOn(call -> call.getReturnType() != void.class)
                .allSatisfy(call -> assertThat(
                                crossing(call.getAnnotatedReturnType()).replaceFirst("\\?$", ""))
                        .as(call.getName())
                        .isEqualTo(engine.get(signature(call)).replaceFirst("\\?$", "")));
    }

    private static String signature(Method call) {
        return Stream.of(call.getAnnotatedParameterTypes())
                .map(CallsTest::crossing)
                .collect(joining(", ", call.getName() + "(", ")"));
    }

    private static String crossing(AnnotatedType type) {
        return (raw(type).isRecord() || raw(type) == List.class || raw(type) == Map.class ? "json " : "")
                + describe(type);
    }

    private static String describe(AnnotatedType type) {
        return shape(type) + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
    }

    private static String shape(AnnotatedType type) {
        Class<?> raw = raw(type);
        if (type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType[] held = generic.getAnnotatedActualTypeArguments();
            return raw == Map.class ? "map of " + describe(held[1]) : "[" + describe(held[0]) + "]";
        }
        if (raw.isEnum()) {
            return Stream.of(raw.getEnumConstants())
                    .map(Object::toString)
                    .sorted()
                    .collect(joining("|"));
        }
        if (raw.isRecord()) {
            return Stream.of(raw.getRecordComponents())
                    .map(field -> field.getName() + ": " + describe(field.getAnnotatedType()))
                    .sorted()
                    .collect(joining(", ", "{", "}"));
        }
        return switch (raw.getSimpleName()) {
            case "String" -> "string";
            case "int", "long", "double", "Integer" -> "number";
            default -> raw.getSimpleName();
        };
    }

    private static Class<?> raw(AnnotatedType type) {
        return (Class<?>) (type.getType() instanceof ParameterizedType generic ? generic.getRawType() : type.getType());
    }
}
