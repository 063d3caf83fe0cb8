package org.markupfx.core.internal.bridge;

import java.lang.reflect.Type;
import org.markupfx.core.internal.Library;

/** The JSON that crosses the bridge. This class loads without Jackson, so that it can say what is wrong with it. */
public final class Json {
    private Json() {}

    /** The exception leaves out the text, which may be a document's. */
    public static <T> T read(String json, Class<T> type) {
        return type.cast(read(json, (Type) type));
    }

    public static Object read(String json, Type type) {
        Library.JACKSON.check();
        return JacksonMapper.read(json, type);
    }

    public static String write(Object value) {
        Library.JACKSON.check();
        return JacksonMapper.write(value);
    }
}
