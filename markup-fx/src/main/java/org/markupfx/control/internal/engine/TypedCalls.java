package org.markupfx.control.internal.engine;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.Json;

/** Implements an interface by calls of the same names. An enum crosses by its name, and a record or list as JSON. */
final class TypedCalls {
    /** Takes a call across, and gives its answer or null. */
    interface Transport {
        @Nullable
        Object send(String name, @Nullable Object[] arguments);
    }

    private TypedCalls() {}

    static <T> T implement(Class<T> calls, Transport transport) {
        InvocationHandler handler = (proxy, method, arguments) -> method.getDeclaringClass() == Object.class
                ? method.invoke(transport, arguments)
                : decode(transport.send(method.getName(), encode(arguments)), method);
        return calls.cast(Proxy.newProxyInstance(calls.getClassLoader(), new Class<?>[] {calls}, handler));
    }

    private static @Nullable Object[] encode(@Nullable Object @Nullable [] arguments) {
        return arguments == null
                ? new Object[0]
                : Arrays.stream(arguments)
                        .map(value -> value instanceof Enum<?> constant
                                ? constant.name()
                                : value instanceof Record || value instanceof List || value instanceof Map
                                        ? Json.write(value)
                                        : value)
                        .toArray();
    }

    private static @Nullable Object decode(@Nullable Object answer, Method method) {
        Class<?> type = method.getReturnType();
        if (type == boolean.class) {
            return Boolean.TRUE.equals(answer);
        }
        if (answer == null || type == void.class) {
            return null;
        }
        if (type == Integer.class) {
            return ((Number) answer).intValue();
        }
        return type == String.class ? answer : Json.read((String) answer, method.getGenericReturnType());
    }
}
