package org.markupfx.core.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.markupfx.core.Extension;

/** What an extension or a region may declare. These are lists of what is known to be inert, so a new part of HTML is refused too. */
public final class ExtensionRules {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,63}");
    private static final Pattern CLASS = Pattern.compile("(?!markup-|ProseMirror)[A-Za-z_][\\w-]{0,63}");
    private static final Pattern REGION_ID = Pattern.compile("[\\p{L}\\p{N}_.:-]{1,100}");
    private static final Pattern CUSTOM_TAG = Pattern.compile("(?!annotation-xml$)[a-z][a-z0-9]*-[a-z0-9-]{1,63}");
    private static final Pattern INERT_ATTRIBUTE =
            Pattern.compile("(data-(?!markupfx)|aria-)[a-z][a-z0-9-]{0,63}|id|title|lang|dir|role|datetime|value|cite");
    private static final List<String> INLINE_TAGS = List.of(
            "span", "mark", "abbr", "time", "data", "cite", "dfn", "kbd", "samp", "var", "q", "ins", "del", "small",
            "bdi");
    private static final List<String> BLOCK_TAGS =
            List.of("div", "section", "aside", "article", "header", "footer", "nav", "figure", "address", "blockquote");

    private ExtensionRules() {}

    public static String checkName(String name) {
        if (!NAME.matcher(name).matches() || name.equals(BlockTags.REGION)) {
            throw new IllegalArgumentException(
                    "\"" + name
                            + "\" cannot be an extension's name: use lower-case letters, digits and hyphens, and not \"region\"");
        }
        return name;
    }

    public static String checkClass(String styleClass) {
        if (!isClass(styleClass)) {
            throw new IllegalArgumentException(
                    "\"" + styleClass
                            + "\" cannot be a style class: use one word of letters, digits, _ and -, and none of the editor's own");
        }
        return styleClass;
    }

    public static boolean isRegionId(String id) {
        return REGION_ID.matcher(id).matches();
    }

    public static boolean isClass(String styleClass) {
        return CLASS.matcher(styleClass).matches();
    }

    public static String checkTag(String tag, Extension.Kind kind) {
        if (kind == Extension.Kind.METADATA) {
            return tag;
        }
        boolean inline = isInline(kind);
        List<String> allowed = new ArrayList<>(inline ? INLINE_TAGS : BLOCK_TAGS);
        if (isAtom(kind)) {
            allowed.add(inline ? "a" : "hr");
        }
        if (!allowed.contains(tag) && !(inline && CUSTOM_TAG.matcher(tag).matches())) {
            throw new IllegalArgumentException("The tag <" + tag + "> is not allowed for " + kind + ": use one of "
                    + allowed + (inline ? ", or a custom element's name" : ""));
        }
        return tag;
    }

    public static String checkAdoptedTag(String tag) {
        if (!tag.matches("(?!(html|head|body)$)[a-z][a-z0-9:_-]*")) {
            throw new IllegalArgumentException("\"" + tag
                    + "\" cannot be adopted: use the name of one tag in lower case, and not html, head or body");
        }
        return tag;
    }

    public static String checkAttribute(String name, String tag) {
        if (!INERT_ATTRIBUTE.matcher(name).matches() && !(name.equals("href") && tag.equals("a"))) {
            throw new IllegalArgumentException(
                    "The attribute \"" + name
                            + "\" is not allowed: use data-*, aria-*, id, title, lang, dir, role, datetime, value, cite, or href on <a>");
        }
        return name;
    }

    public static void checkValue(String attribute, String value) {
        if (!isSafe(attribute, value)) {
            throw new IllegalArgumentException(
                    "The address \"" + value + "\" is not allowed in " + attribute + ", as its scheme can run script");
        }
    }

    public static boolean isSafe(String attribute, String value) {
        return !(attribute.equals("href") || attribute.equals("cite")) || !LinkPolicy.canRunScript(value);
    }

    public static boolean isInline(Extension.Kind kind) {
        return kind == Extension.Kind.MARK || kind == Extension.Kind.INLINE_ATOM;
    }

    public static boolean isAtom(Extension.Kind kind) {
        return kind == Extension.Kind.INLINE_ATOM || kind == Extension.Kind.BLOCK_ATOM;
    }

    /** Whether it holds no content of the document. */
    public static boolean isLeaf(Extension.Kind kind) {
        return isAtom(kind) || kind == Extension.Kind.METADATA;
    }
}
