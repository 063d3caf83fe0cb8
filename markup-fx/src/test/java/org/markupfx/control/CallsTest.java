package org.markupfx.control;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.internal.engine.Calls;
import org.markupfx.control.internal.features.page.SettingTable;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.bridge.Shaping;
import org.markupfx.core.internal.bridge.Upcall;

/** All that crosses the bridge must have the same names and types in Java as the TypeScript compiler sees in the engine. */
@Tag("one-javafx")
class CallsTest {
    /** Types by kind and name. */
    private static Map<String, Map<String, String>> engineTypes;

    @BeforeAll
    static void describeTheEngine() throws Exception {
        Process node = new ProcessBuilder("node", "test/describe-bridge.js")
                .directory(Path.of(System.getProperty("markupfx.root"), "markup-js")
                        .toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        engineTypes = node.inputReader()
                .lines()
                .map(line -> line.split("\t"))
                .collect(groupingBy(columns -> columns[0], toMap(columns -> columns[1], columns -> columns[2])));
        assertThat(node.waitFor()).isZero();
    }

    /** The message "state" holds the selection's state. */
    @Test
    void messagesAgree() {
        JsonSubTypes.Type[] messages =
                Upcall.class.getAnnotation(JsonSubTypes.class).value();
        assertThat(Stream.of(messages).<Class<?>>map(JsonSubTypes.Type::value))
                .containsExactlyInAnyOrder(Upcall.class.getPermittedSubclasses());
        assertThat(Stream.of(messages).collect(toMap(JsonSubTypes.Type::name, message -> fields(message.value()))))
                .containsExactlyInAnyOrderEntriesOf(engineTypes.get("message"));
    }

    @Test
    void theRecordsOfShapingAgree() {
        assertThat(Stream.of(Shaping.class.getClasses())
                        .filter(Class::isRecord)
                        .collect(toMap(Class::getSimpleName, CallsTest::fields)))
                .containsAllEntriesOf(engineTypes.get("shaping"));
    }

    @Test
    void settingsAgree() {
        assertThat(settings()).containsExactlyInAnyOrderEntriesOf(engineTypes.get("setting"));
    }

    @Test
    void theEngineNamesOnlyActionsThatExist() {
        assertThat(Stream.of(MarkupAction.values()).map(Enum::name))
                .containsAll(engineTypes.get("action").keySet());
    }

    @Test
    void callsAgree() {
        Map<String, String> engine = engineTypes.get("call");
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

    private static Map<String, String> settings() {
        return SettingTable.declarations().stream()
                .collect(toMap(Method::getName, setting -> describe(arguments(setting.getAnnotatedReturnType())[0])));
    }

    private static String signature(Method call) {
        // Its map holds any of the settings.
        if (call.getName().equals("configure")) {
            return "configure(json " + object(settings()) + ")";
        }
        return Stream.of(call.getAnnotatedParameterTypes())
                .map(CallsTest::crossing)
                .collect(joining(", ", call.getName() + "(", ")"));
    }

    private static String constants(Class<?> type) {
        return Stream.of(type.getEnumConstants()).map(Object::toString).sorted().collect(joining("|"));
    }

    private static String crossing(AnnotatedType type) {
        // An enum argument crosses by its name, without Jackson.
        if (raw(type).isEnum()) {
            return constants(raw(type)) + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
        }
        return (raw(type).isRecord() || raw(type) == List.class || raw(type) == Map.class ? "json " : "")
                + describe(type);
    }

    private static String describe(AnnotatedType type) {
        return shape(type) + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
    }

    private static String shape(AnnotatedType type) {
        Class<?> raw = raw(type);
        if (raw == Map.class) {
            return "map of " + describe(arguments(type)[1]);
        }
        if (raw == List.class || raw == Set.class) {
            return "[" + describe(arguments(type)[0]) + "]";
        }
        if (raw.getName().startsWith("org.markupfx.")) {
            // Tests run on the class path, where Jackson can read any package.
            assertThat(raw.getPackageName())
                    .as("the package of %s must be open to Jackson", raw)
                    .isIn("org.markupfx.core", "org.markupfx.core.internal.bridge");
        }
        if (raw.isEnum()) {
            return constants(raw);
        }
        if (raw.getName().startsWith("org.markupfx.")) {
            return fields(raw);
        }
        return switch (raw.getSimpleName()) {
            case "String" -> "string";
            case "Boolean" -> "boolean";
            case "int", "long", "double", "Integer" -> "number";
            default -> raw.getSimpleName();
        };
    }

    /** Jackson reads and writes the fields of a class, whether it is a record or not. */
    private static String fields(Class<?> type) {
        return object(Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .collect(toMap(Field::getName, field -> describe(field.getAnnotatedType()))));
    }

    private static String object(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + ": " + field.getValue())
                .sorted()
                .collect(joining(", ", "{", "}"));
    }

    private static AnnotatedType[] arguments(AnnotatedType type) {
        return ((AnnotatedParameterizedType) type).getAnnotatedActualTypeArguments();
    }

    private static Class<?> raw(AnnotatedType type) {
        return (Class<?>) (type.getType() instanceof ParameterizedType generic ? generic.getRawType() : type.getType());
    }
}
