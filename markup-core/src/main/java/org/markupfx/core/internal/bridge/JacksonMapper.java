package org.markupfx.core.internal.bridge;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.LibraryRequirement.Probe;

/** Does the work of {@link Json}, alike on every version of Jackson. */
final class JacksonMapper {
    /** From 2.15. Before that, strings of any length are read. */
    private static final boolean LIMITS_READING =
            Probe.passes(() -> JsonFactory.class.getMethod("streamReadConstraints"));
    /** From 2.16. Before that, a host's list that holds itself would overflow the stack. */
    private static final boolean LIMITS_WRITING =
            Probe.passes(() -> JsonFactory.class.getMethod("streamWriteConstraints"));

    private static final ObjectMapper MAPPER = new ObjectMapper(LIMITS_READING ? withLongStrings() : new JsonFactory())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY);

    private JacksonMapper() {}

    private static JsonFactory withLongStrings() {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    static Object read(String json, Type type) {
        try {
            return MAPPER.readValue(json, MAPPER.constructType(type));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Not valid JSON for a " + type.getTypeName() + " ("
                    + e.getClass().getSimpleName() + ")");
        }
    }

    static String write(Object value) {
        // The compiler copies the constant, so it needs no such class.
        if (!LIMITS_WRITING && isDeeperThan(value, StreamWriteConstraints.DEFAULT_MAX_DEPTH)) {
            throw cannotWrite(value, null);
        }
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw cannotWrite(value, e);
        }
    }

    private static IllegalArgumentException cannotWrite(Object value, @Nullable Throwable cause) {
        return new IllegalArgumentException("Cannot write a " + value.getClass().getSimpleName() + " as JSON", cause);
    }

    private static boolean isDeeperThan(@Nullable Object value, int levels) {
        Collection<?> children;
        if (value instanceof Object[] array) {
            children = Arrays.asList(array);
        } else if (value instanceof Map<?, ?> map) {
            children = map.values();
        } else if (value instanceof Collection<?> collection) {
            children = collection;
        } else {
            return false;
        }
        if (levels == 0) {
            return true;
        }
        for (Object child : children) {
            if (isDeeperThan(child, levels - 1)) {
                return true;
            }
        }
        return false;
    }
}
